package org.solvencywatch.bench;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.solvencywatch.testing.CommittedEvents;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;
import org.solvencywatch.wire.registry.RegistryClient;

/** Times one processor at a backlog of filings. */
final class BenchLoad implements AutoCloseable {
    private final JarProcess processor;
    private final String topic;
    private final KafkaProducer<byte[], byte[]> producer;
    private final CommittedEvents totals;
    private final int schemaId;
    private long sent;

    BenchLoad(JarProcess processor, String broker, RegistryClient registry, String prefix) {
        KafkaCluster cluster = new KafkaCluster(
                broker,
                prefix,
                Map.of("producer.transactional.id", prefix + "-load", "producer.transaction.timeout.ms", "600000"));
        this.processor = processor;
        topic = cluster.name(Topic.FILINGS);
        schemaId = registry.register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema());
        totals = new CommittedEvents(cluster, registry, Topic.TOTALS);
        producer = cluster.producer();
        producer.initTransactions();
    }

    /**
     * Filings a second, from when they become visible until the last is accounted for. They are sent in one transaction, so
     * that sending them takes nothing from the processor.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a send has.
    double rate(LoadPopulation population, Stream<LoadPopulation.Copy> filings) throws Exception {
        long before = sent;
        producer.beginTransaction();
        filings.forEach(copy -> {
            producer.send(new ProducerRecord<>(
                    topic,
                    copy.company() % TopicCreator.DEFAULT_PARTITIONS,
                    CeilingApp.key(copy),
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
