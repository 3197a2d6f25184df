package org.solvencywatch.readmodel.projection;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** A snapshot of the partitions that the read model consumes, with their offsets. */
record SourcePartitions(Map<TopicPartition, Source> partitions) {
    private static final List<Topic> TOPICS =
            List.of(Topic.ASSESSMENTS, Topic.ALERTS, Topic.WARNINGS, Topic.SECTORS, Topic.REJECTED);

    /**
     * One partition.
     *
     * @param topicId differs where a topic was deleted and created again, or is another cluster's
     * @param end the end of the committed records
     */
    record Source(Topic topic, String topicId, long start, long end) {}

    static SourcePartitions of(KafkaCluster cluster, Admin admin) {
        Map<TopicPartition, Source> found = new HashMap<>();
        var described = admin.describeTopics(TOPICS.stream().map(cluster::name).toList())
                .topicNameValues();
        for (Topic topic : TOPICS) {
            try {
                var description = cluster.await(requireNonNull(described.get(cluster.name(topic))));
                description
                        .partitions()
                        .forEach(each -> found.put(
                                new TopicPartition(description.name(), each.partition()),
                                // A broker too old for topic ids gives every topic the same one, so the name is added.
                                new Source(topic, description.name() + "/" + description.topicId(), 0, 0)));
            } catch (UnavailableException e) {
                throw e.getCause() instanceof UnknownTopicOrPartitionException ? cluster.noSuchTopic(topic) : e;
            }
        }
        Map<TopicPartition, Long> starts =
                cluster.readCommittedOffsets(admin, found.keySet(), OffsetSpec.earliest(), KafkaCluster.TIMEOUT);
        Map<TopicPartition, Long> ends =
                cluster.readCommittedOffsets(admin, found.keySet(), OffsetSpec.latest(), KafkaCluster.TIMEOUT);
        found.replaceAll((partition, source) -> new Source(
                source.topic(),
                source.topicId(),
                requireNonNull(starts.get(partition)),
                requireNonNull(ends.get(partition))));
        return new SourcePartitions(found);
    }

    Source of(TopicPartition partition) {
        return requireNonNull(partitions.get(partition));
    }

    boolean areThoseOf(SourcePartitions other) {
        return partitions.keySet().equals(other.partitions.keySet())
                && partitions.keySet().stream()
                        .allMatch(
                                each -> of(each).topicId().equals(other.of(each).topicId()));
    }

    long waitingAfter(Map<TopicPartition, Long> positions) {
        return positions.entrySet().stream()
                .mapToLong(at -> Math.max(0, of(at.getKey()).end() - at.getValue()))
                .sum();
    }

    long readBefore(Map<TopicPartition, Long> positions) {
        return positions.entrySet().stream()
                .mapToLong(at -> Math.max(0, at.getValue() - of(at.getKey()).start()))
                .sum();
    }
}
