package org.solvencywatch.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Submission;

/** Sends filings to Kafka, keyed by company so that each company's keep their order. Threads can share it. */
public final class FilingPublisher implements AutoCloseable {
    private final Cluster cluster;
    private final String topic;
    private final EventWriter writer;
    private final KafkaProducer<byte[], byte[]> producer;

    /** Fails within seconds where the broker or the registry is out of reach. */
    public FilingPublisher(Cluster cluster, RegistryClient registry) {
        this.cluster = cluster;
        this.topic = cluster.name(Topic.FILINGS);
        this.writer = EventWriter.register(Topic.FILINGS, cluster, registry);
        try (Admin admin = cluster.admin()) {
            // Left to the broker's auto-creation, the topic would forget its filings after a week.
            new TopicSetup(cluster, admin).ensure(Topic.FILINGS, TopicSetup.DEFAULT_PARTITIONS);
        }
        this.producer = cluster.producer();
    }

    public Shipment shipment() {
        return new Shipment();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    /** Filings that are waited for together. The failure of one shipment is not another's. */
    public final class Shipment {
        private final AtomicLong acknowledged = new AtomicLong();
        private final AtomicReference<Exception> failure = new AtomicReference<>();

        public void send(CompanyId company, Submission filing, RecordHeader... headers) {
            send(company, writer.write(Events.of(filing)), headers);
        }

        /** For a value that is already in the wire format. */
        @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the result.
        public void send(CompanyId company, byte[] value, RecordHeader... headers) {
            throwAnyFailure();
            byte[] key = company.value().getBytes(UTF_8);
            producer.send(new ProducerRecord<>(topic, null, key, value, new RecordHeaders(headers)), (sent, e) -> {
                if (e == null) {
                    acknowledged.incrementAndGet();
                } else {
                    failure.compareAndSet(null, e);
                }
            });
        }

        /** Returns once Kafka has acknowledged all that was sent. */
        public void flush() {
            producer.flush();
            throwAnyFailure();
        }

        private void throwAnyFailure() {
            Exception e = failure.get();
            if (e != null) {
                throw new Unavailable(
                        cluster.unavailable(e).getMessage() + " (" + acknowledged + " filings were published)");
            }
        }
    }
}
