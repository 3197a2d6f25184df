package org.solvencywatch.wire;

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

/** Reads the committed records of topics, from all of their partitions. Only {@link #wakeUp} is for other threads. */
public final class TopicFollower implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> ends;

    public TopicFollower(Cluster cluster, Topic topic, boolean fromBeginning) {
        this(cluster, List.of(topic), fromBeginning);
    }

    public TopicFollower(Cluster cluster, List<Topic> topics, boolean fromBeginning) {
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
            throw e instanceof Unavailable ? e : cluster.unavailable(e);
        }
    }

    /** Waits a moment for more records. */
    public ConsumerRecords<byte[], byte[]> poll() {
        return consumer.poll(POLL);
    }

    /** Whether all that was committed when this follower opened has been read. */
    public boolean hasCaughtUp() {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    public boolean wasThereAtOpening(ConsumerRecord<?, ?> record) {
        return record.offset() < ends.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L);
    }

    /** Makes the reading thread throw {@link WakeupException}. */
    public void wakeUp() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    /** Where a record is, for messages. */
    public static String placeOf(ConsumerRecord<?, ?> record) {
        return record.topic() + " partition " + record.partition() + " offset " + record.offset();
    }
}
