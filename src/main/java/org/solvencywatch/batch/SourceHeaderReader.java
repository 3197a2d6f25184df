package org.solvencywatch.batch;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.Rejection;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** Gives the headers of a rejected record. Earlier releases did not keep them, so they come from the filings topic. */
final class SourceHeaderReader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SourceHeaderReader.class);

    private final KafkaCluster cluster;
    private @Nullable KafkaConsumer<byte[], byte[]> consumer;
    private boolean failed;

    SourceHeaderReader(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    /** None where the record is no longer there. */
    Headers headersOf(Rejection rejection) {
        if (rejection.headers() != null) {
            return new RecordHeaders(rejection.headers().kept());
        }
        if (failed || !mayNameSchemaInHeader(rejection) || !rejection.topic().equals(cluster.name(Topic.FILINGS))) {
            return new RecordHeaders();
        }
        try {
            return fetch(rejection);
        } catch (KafkaException e) {
            failed = true;
            LOG.warn(
                    "Rejections that kept no headers are checked without them, since {} cannot be read: {}",
                    rejection.topic(),
                    UnavailableException.rootCause(e));
            return new RecordHeaders();
        }
    }

    /** A value with no prefix fails as not Avro, or, if it starts with a zero byte, as of an unknown schema. */
    private static boolean mayNameSchemaInHeader(Rejection rejection) {
        return rejection.reason().equals(RejectionReason.NOT_AVRO.name())
                || rejection.reason().equals(RejectionReason.UNKNOWN_SCHEMA.name());
    }

    private Headers fetch(Rejection rejection) {
        if (consumer == null) {
            consumer = cluster.sparseConsumer();
        }
        TopicPartition partition = new TopicPartition(rejection.topic(), rejection.partition());
        consumer.assign(List.of(partition));
        if (rejection.offset() >= consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L)) {
            return new RecordHeaders();
        }
        consumer.seek(partition, rejection.offset());
        long started = System.nanoTime();
        while (consumer.position(partition) <= rejection.offset()) {
            for (var record : consumer.poll(Duration.ofMillis(100))) {
                // The topic may have been made anew since.
                if (record.offset() == rejection.offset() && Arrays.equals(record.value(), rejection.bytes())) {
                    return record.headers();
                }
            }
            if (System.nanoTime() - started > KafkaCluster.TIMEOUT.toNanos()) {
                throw new KafkaException("no answer from " + cluster);
            }
        }
        return new RecordHeaders();
    }

    @Override
    public void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
