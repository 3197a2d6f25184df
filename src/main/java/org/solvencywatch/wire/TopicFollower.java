package org.solvencywatch.wire;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads the committed records of a topic, from all of its partitions. Only {@link #wakeUp} is for other threads. */
public final class TopicFollower implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> ends;

    public TopicFollower(Cluster cluster, Topic topic, boolean fromBeginning) {
        String name = cluster.name(topic);
        consumer = cluster.consumer();
        try {
            List<TopicPartition> partitions = consumer.partitionsFor(name).stream()
                    .map(each -> new TopicPartition(name, each.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw cluster.noSuchTopic(topic);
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
