package org.solvencywatch.wire.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** Reads the committed records of whole topics, in no consumer group. Only {@link #wakeUp} is thread-safe. */
public final class CommittedConsumer implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> ends;

    public CommittedConsumer(KafkaCluster cluster, Topic topic, boolean fromBeginning) {
        this(cluster, List.of(topic), fromBeginning);
    }

    public CommittedConsumer(KafkaCluster cluster, List<Topic> topics, boolean fromBeginning) {
        consumer = cluster.consumer();
        try {
            List<TopicPartition> partitions = new ArrayList<>();
            for (Topic topic : topics) {
                List<PartitionInfo> found = consumer.partitionsFor(cluster.name(topic));
                if (found.isEmpty()) {
                    throw cluster.noSuchTopic(topic);
                }
                found.forEach(each -> partitions.add(new TopicPartition(each.topic(), each.partition())));
            }
            consumer.assign(partitions);
            ends = consumer.endOffsets(partitions);
            (fromBeginning ? consumer.beginningOffsets(partitions) : ends).forEach(consumer::seek);
        } catch (RuntimeException e) {
            close();
            throw e instanceof UnavailableException ? e : cluster.unavailable(e);
        }
    }

    /** Waits a moment for more records. */
    public ConsumerRecords<byte[], byte[]> poll() {
        return consumer.poll(POLL);
    }

    /** Whether everything that was committed when this consumer opened has been read. */
    public boolean hasCaughtUp() {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    public boolean wasCommittedAtOpen(ConsumerRecord<?, ?> record) {
        return record.offset() < ends.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L);
    }

    /** Makes the reading thread throw Kafka's WakeupException. */
    public void wakeUp() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    /** A record's topic, partition and offset, for messages. */
    public static String coordinatesOf(ConsumerRecord<?, ?> record) {
        return record.topic() + " partition " + record.partition() + " offset " + record.offset();
    }
}
