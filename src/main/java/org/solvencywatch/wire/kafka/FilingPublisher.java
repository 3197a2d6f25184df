package org.solvencywatch.wire.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.registry.RegistryClient;

/** Sends filings to Kafka, keyed by company so that each company's filings stay in order. Thread-safe. */
public final class FilingPublisher implements AutoCloseable {
    private final KafkaCluster cluster;
    private final String topic;
    private final @Nullable EventWriter writer;
    private final KafkaProducer<byte[], byte[]> producer;

    /** Fails within seconds where the broker or the registry is out of reach. */
    public FilingPublisher(KafkaCluster cluster, RegistryClient registry) {
        this(cluster, new EventWriter(registry.register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema())));
    }

    /** For values that are already encoded. It registers nothing, so another producer's schema can hold the subject. */
    public static FilingPublisher ofEncoded(KafkaCluster cluster) {
        return new FilingPublisher(cluster, (EventWriter) null);
    }

    private FilingPublisher(KafkaCluster cluster, @Nullable EventWriter writer) {
        this.cluster = cluster;
        this.topic = cluster.name(Topic.FILINGS);
        this.writer = writer;
        try (Admin admin = cluster.admin()) {
            // A topic that the broker created automatically would delete filings after a week.
            new TopicCreator(cluster, admin).ensure(Topic.FILINGS, TopicCreator.DEFAULT_PARTITIONS);
        }
        this.producer = cluster.producer();
    }

    public Batch newBatch() {
        return new Batch();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    /** Filings whose acknowledgements are awaited together. One batch's failure does not affect another. */
    public final class Batch {
        private final AtomicLong acknowledged = new AtomicLong();
        private final AtomicReference<Exception> failure = new AtomicReference<>();

        public void send(CompanyId company, RawFiling filing, Header... headers) {
            send(company, requireNonNull(writer).write(EventMapper.of(filing)), headers);
        }

        /** For a value that is already in the wire format. */
        @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the result.
        public void send(CompanyId company, byte[] value, Header... headers) {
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
                throw new UnavailableException(
                        cluster.unavailable(e).getMessage() + " (" + acknowledged + " filings were published)");
            }
        }
    }
}
