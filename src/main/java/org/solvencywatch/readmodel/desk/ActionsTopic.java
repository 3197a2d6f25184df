package org.solvencywatch.readmodel.desk;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;

/**
 * The actions topic as the brokers describe it at one moment.
 *
 * @param id differs where the topic was created again, or given more partitions
 */
record ActionsTopic(String id, Map<TopicPartition, Long> starts, Map<TopicPartition, Long> ends) {
    static ActionsTopic survey(KafkaCluster cluster, Admin admin) {
        String name = cluster.name(Topic.ACTIONS);
        var description =
                requireNonNull(cluster.await(admin.describeTopics(List.of(name)).allTopicNames())
                        .get(name));
        Set<TopicPartition> partitions = description.partitions().stream()
                .map(each -> new TopicPartition(name, each.partition()))
                .collect(toSet());
        return new ActionsTopic(
                description.topicId() + "/" + partitions.size(),
                cluster.readCommittedOffsets(admin, partitions, OffsetSpec.earliest(), KafkaCluster.TIMEOUT),
                cluster.readCommittedOffsets(admin, partitions, OffsetSpec.latest(), KafkaCluster.TIMEOUT));
    }

    /** Whether it has lost records that were read, or deleted some that were not. */
    boolean lacks(Map<TopicPartition, Long> positions) {
        return positions.entrySet().stream()
                .anyMatch(at -> at.getValue() > ends.getOrDefault(at.getKey(), 0L)
                        || at.getValue() < starts.getOrDefault(at.getKey(), 0L));
    }
}
