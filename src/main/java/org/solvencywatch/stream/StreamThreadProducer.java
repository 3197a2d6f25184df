package org.solvencywatch.stream;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.solvencywatch.stream.processor.CommitPace;

/** One stream thread's producer. It times each commit, and reports a lost transaction in a form that Streams knows. */
final class StreamThreadProducer extends KafkaProducer<byte[], byte[]> {
    private final CommitPace pace;
    private long spentNanos;

    StreamThreadProducer(Map<String, Object> config, CommitPace pace) {
        super(config, new ByteArraySerializer(), new ByteArraySerializer());
        this.pace = pace;
    }

    @Override
    public void flush() {
        long began = System.nanoTime();
        super.flush();
        spentNanos += System.nanoTime() - began;
    }

    @Override
    public void sendOffsetsToTransaction(Map<TopicPartition, OffsetAndMetadata> offsets, ConsumerGroupMetadata group) {
        commitStep(() -> super.sendOffsetsToTransaction(offsets, group));
    }

    @Override
    public void commitTransaction() {
        commitStep(super::commitTransaction);
        pace.committed(Duration.ofNanos(spentNanos));
        spentNanos = 0;
    }

    private void commitStep(Runnable step) {
        long began = System.nanoTime();
        try {
            step.run();
        } catch (KafkaException e) {
            throw TransactionFailures.asFencedIfLost(e);
        } finally {
            spentNanos += System.nanoTime() - began;
        }
    }
}
