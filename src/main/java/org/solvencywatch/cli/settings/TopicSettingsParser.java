package org.solvencywatch.cli.settings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.InternalTopic;
import org.solvencywatch.wire.kafka.TopicOverrides;
import org.solvencywatch.wire.kafka.TopicSpec;

/** Reads settings of topics, whose keys are written {@code <topic>.<setting>}, as {@code alerts.retention.ms}. */
public final class TopicSettingsParser {
    private static final List<String> TOPICS = Stream.of(
                    Stream.of(TopicOverrides.ALL),
                    Stream.of(Topic.values()).map(Topic::suffix),
                    Stream.of(InternalTopic.values()).map(InternalTopic::suffix))
            .flatMap(names -> names)
            .toList();

    private TopicSettingsParser() {}

    /** Of two keys that mean the same, the later wins. */
    public static TopicOverrides parse(Map<String, String> settings) {
        Map<String, Map<String, String>> byTopic = new HashMap<>();
        settings.forEach((key, text) -> {
            String topic = topicOf(key)
                    .orElseThrow(() -> new UsageException("topic-setting: " + SafeText.quote(key)
                            + " is not TOPIC.SETTING; the topics are " + String.join(", ", TOPICS)));
            String setting = key.substring(topic.length() + 1);
            check(topic, setting, text.strip());
            byTopic.computeIfAbsent(topic, absent -> new HashMap<>()).put(setting, text.strip());
        });
        return new TopicOverrides(byTopic);
    }

    static boolean namesATopic(String key) {
        return topicOf(key).isPresent();
    }

    /** A variable's name has no hyphens, so dots stand for them too. */
    private static Optional<String> topicOf(String key) {
        return TOPICS.stream()
                .filter(topic -> key.replace('-', '.').startsWith(topic.replace('-', '.') + "."))
                .max(Comparator.comparing(String::length))
                .filter(topic -> key.length() > topic.length() + 1);
    }

    /** The cluster judges all other settings, since hosted ones have their own. */
    private static void check(String topic, String setting, String value) {
        String place = "topic-setting " + topic + "." + SafeText.oneLine(setting) + ": ";
        boolean partitions = setting.equals(TopicOverrides.PARTITIONS);
        if ((partitions || setting.equals(TopicOverrides.REPLICAS)) && !value.matches("[1-9][0-9]{0,2}|1000")) {
            throw new UsageException(place + SafeText.quote(value) + " is not a number from 1 to 1000");
        }
        if (partitions
                && TopicSpec.PARTITIONED.stream()
                        .noneMatch(each -> each.suffix().equals(topic))) {
            throw new UsageException(place
                    + "only filings, assessments, alerts, warnings and rejected can have a number of their own;"
                    + " --partitions is for them all");
        }
        if (setting.equals("cleanup.policy")
                && (topic.equals(TopicOverrides.ALL) || (topic.endsWith("-changelog") && !value.equals("compact")))) {
            throw new UsageException(place
                    + "a changelog must be compact, or companies' histories would be deleted; name another topic");
        }
    }
}
