package org.solvencywatch.wire.kafka;

import java.util.HashMap;
import java.util.Map;

/**
 * The operator's settings for the topics that have to be created. An empty value leaves a setting to the cluster.
 *
 * @param byTopic by a topic's name without its prefix, or by {@link #ALL}
 */
public record TopicOverrides(Map<String, Map<String, String>> byTopic) {
    public static final TopicOverrides NONE = new TopicOverrides(Map.of());
    public static final String ALL = "all";
    public static final String PARTITIONS = "partitions";
    public static final String REPLICAS = "replication.factor";

    Map<String, String> of(String suffix) {
        Map<String, String> settings = new HashMap<>(byTopic.getOrDefault(ALL, Map.of()));
        settings.putAll(byTopic.getOrDefault(suffix, Map.of()));
        return settings;
    }
}
