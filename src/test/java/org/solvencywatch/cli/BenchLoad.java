package org.solvencywatch.cli;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.solvencywatch.stream.Ceiling;
import org.solvencywatch.testing.Population;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicSetup;

/** Times one processor at a backlog of filings. */
final class BenchLoad implements AutoCloseable {
    private final Running processor;
    private final String topic;
    private final KafkaProducer<byte[], byte[]> producer;
    private final Committed totals;
    private final int schemaId;
    private long sent;

    BenchLoad(Running processor, String broker, RegistryClient registry, String prefix) {
        Cluster cluster = new Cluster(
                broker,
                prefix,
                Map.of("producer.transactional.id", prefix + "-load", "producer.transaction.timeout.ms", "600000"));
        this.processor = processor;
        topic = cluster.name(Topic.FILINGS);
        schemaId = registry.register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema());
        totals = new Committed(cluster, registry, Topic.TOTALS);
        producer = cluster.producer();
        producer.initTransactions();
    }

    /**
     * Filings a second, from when they become visible until the last is accounted for. They are sent in one transaction, so
     * that sending them takes nothing from the processor.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a send has.
    double rate(Population population, Stream<Population.Copy> filings) throws Exception {
        long before = sent;
        producer.beginTransaction();
        filings.forEach(copy -> {
            producer.send(new ProducerRecord<>(
                    topic,
                    copy.company() % TopicSetup.DEFAULT_PARTITIONS,
                    Ceiling.key(copy),
                    population.value(copy, schemaId)));
            sent++;
        });
        producer.flush();
        long started = System.nanoTime();
        producer.commitTransaction();
        totals.awaitAccounted(sent, processor);
        return (double) (sent - before) * 1e9 / (double) (System.nanoTime() - started);
    }

    @Override
    public void close() {
        producer.close();
        totals.close();
    }
}
