package org.solvencywatch.wire.kafka;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.Topic;

/**
 * A topic as it should be created.
 *
 * @param replicas null for the cluster's default
 * @param chosen the keys of the settings that the operator gave
 * @param compactable false where compaction would lose records in transit, or refuse them
 */
public record TopicSpec(
        String name,
        int partitions,
        @Nullable Short replicas,
        SortedMap<String, String> settings,
        Set<String> chosen,
        boolean compactable) {
    /** The public topics that can have any number of partitions. The others have one. */
    public static final Set<Topic> PARTITIONED =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(Topic.SECTORS, Topic.TOTALS, Topic.ACTIONS)));

    /** Every topic of a first start, when the state gets as many partitions as the filings. */
    public static List<TopicSpec> all(KafkaCluster cluster, int partitions) {
        return all(cluster, partitions, of(cluster, Topic.FILINGS, partitions).partitions());
    }

    public static List<TopicSpec> all(KafkaCluster cluster, int partitions, int statePartitions) {
        return Stream.concat(
                        Stream.of(Topic.values()).map(topic -> of(cluster, topic, partitions)),
                        Stream.of(InternalTopic.values()).map(topic -> of(cluster, topic, statePartitions)))
                .toList();
    }

    public static TopicSpec of(KafkaCluster cluster, Topic topic, int partitions) {
        Map<String, String> given = cluster.topicOverrides().of(topic.suffix());
        int count = given.containsKey(TopicOverrides.PARTITIONS)
                ? Integer.parseInt(given.get(TopicOverrides.PARTITIONS))
                : partitions;
        return of(
                cluster,
                cluster.name(topic),
                PARTITIONED.contains(topic) ? count : 1,
                topic.settings(),
                given,
                topic != Topic.REJECTED);
    }

    static TopicSpec of(KafkaCluster cluster, InternalTopic topic, int statePartitions) {
        Map<String, String> given = new HashMap<>();
        // Kafka Streams' own way to give settings to these topics.
        cluster.properties().forEach((key, value) -> {
            if (key.startsWith(StreamsConfig.TOPIC_PREFIX)) {
                given.put(key.substring(StreamsConfig.TOPIC_PREFIX.length()), value);
            }
        });
        // Streams lets no such property change the policy of a changelog.
        given.remove("cleanup.policy");
        given.putAll(cluster.topicOverrides().of(topic.suffix()));
        boolean byCompany = topic == InternalTopic.HISTORY_CHANGELOG || topic == InternalTopic.BY_COMPANY_REPARTITION;
        boolean changelog = topic == InternalTopic.HISTORY_CHANGELOG || topic == InternalTopic.SECTORS_CHANGELOG;
        return of(cluster, topic.nameIn(cluster), byCompany ? statePartitions : 1, topic.settings(), given, changelog);
    }

    private static TopicSpec of(
            KafkaCluster cluster,
            String name,
            int partitions,
            Map<String, String> defaults,
            Map<String, String> given,
            boolean compactable) {
        Map<String, String> chosen = new HashMap<>(given);
        chosen.remove(TopicOverrides.PARTITIONS);
        String ownReplicas = chosen.remove(TopicOverrides.REPLICAS);
        short replicas = Short.parseShort(
                ownReplicas != null
                        ? ownReplicas
                        : cluster.properties()
                                .getOrDefault(TopicOverrides.REPLICAS, "-1")
                                .strip());
        SortedMap<String, String> settings = new TreeMap<>(defaults);
        settings.putAll(chosen);
        settings.values().removeIf(String::isEmpty);
        return new TopicSpec(
                name, partitions, replicas < 1 ? null : replicas, settings, Set.copyOf(chosen.keySet()), compactable);
    }
}
