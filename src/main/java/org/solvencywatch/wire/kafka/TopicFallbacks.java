package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The lesser settings to try for a topic where a cluster's policy refuses the service's own, and what each costs. */
final class TopicFallbacks {
    /** What Kafka Streams asks for, and the least that Confluent Cloud allows. */
    static final String SEGMENT_BYTES = "52428800";

    private static final String DELETES =
            "the cluster's own retention applies, and may delete records that should be kept";

    /** The settings that can be given up, the most valuable first. */
    private static final List<Map.Entry<String, String>> COSTS = List.of(
            Map.entry("cleanup.policy", "the cluster's own cleanup policy applies"),
            Map.entry("retention.ms", DELETES),
            Map.entry("retention.bytes", DELETES),
            Map.entry(
                    "message.timestamp.type",
                    "the cluster chooses whose clock stamps a record, which orders filings that have no filed_at"),
            Map.entry(
                    "delete.retention.ms",
                    "a consumer that is away for longer than the cluster keeps tombstones can miss a withdrawal"),
            Map.entry(
                    "compression.type",
                    "its events stay compressed, and kafkajs cannot read lz4; kafka.compression.type=gzip avoids that"),
            Map.entry(
                    "segment.bytes",
                    "old records are cleared later, so it takes more disk, and a start may take longer to read it"));

    private TopicFallbacks() {}

    /** Every set of settings to try, the best first. The operator's are in all of them, and so is compaction. */
    static List<Map<String, String>> of(TopicSpec topic) {
        List<Map<String, String>> candidates = List.of(topic.settings());
        for (Map.Entry<String, String> optional : COSTS) {
            String key = optional.getKey();
            String value = topic.settings().get(key);
            if (value != null && !value.equals("compact") && !topic.chosen().contains(key)) {
                candidates = candidates.stream()
                        .flatMap(settings -> variantsOf(settings, key).stream())
                        .toList();
            }
        }
        return candidates;
    }

    private static List<Map<String, String>> variantsOf(Map<String, String> settings, String key) {
        List<Map<String, String>> variants = new ArrayList<>(List.of(settings));
        Map<String, String> changed = new TreeMap<>(settings);
        if (key.equals("segment.bytes") && !SEGMENT_BYTES.equals(changed.put(key, SEGMENT_BYTES))) {
            variants.add(new TreeMap<>(changed));
        }
        changed.remove(key);
        variants.add(changed);
        return variants;
    }

    /** A sentence for each of the topic's settings that it did not get. */
    static List<String> costsOf(TopicSpec topic, Map<String, String> taken) {
        return COSTS.stream()
                .filter(cost -> topic.settings().containsKey(cost.getKey()))
                .filter(cost ->
                        !requireNonNull(topic.settings().get(cost.getKey())).equals(taken.get(cost.getKey())))
                .map(cost -> "The cluster refuses " + cost.getKey() + "="
                        + topic.settings().get(cost.getKey()) + " for "
                        + topic.name() + ", which has " + taken.getOrDefault(cost.getKey(), "the cluster's default")
                        + " instead: " + cost.getValue())
                .toList();
    }
}
