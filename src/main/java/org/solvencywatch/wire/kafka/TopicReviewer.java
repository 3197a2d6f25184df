package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.UnavailableException;

/** Warns of what would lose records in topics that exist, and refuses a setting that the service cannot work with. */
public record TopicReviewer(KafkaCluster cluster, Admin admin) {
    private static final Logger LOG = LoggerFactory.getLogger(TopicReviewer.class);

    /** The settings that keep records, each with the value that does. */
    private static final Set<String> KEEPING =
            Set.of("cleanup.policy=compact", "cleanup.policy=delete", "retention.ms=-1", "retention.bytes=-1");

    public void checkSettings(TopicSpec topic) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
        Config actual;
        try {
            actual = requireNonNull(
                    cluster.await(admin.describeConfigs(List.of(resource)).all())
                            .get(resource));
        } catch (UnavailableException e) {
            LOG.info("The settings of {} were not reviewed: {}", topic.name(), e.getMessage());
            return;
        }
        if (!topic.compactable()
                && String.valueOf(valueOf(actual, "cleanup.policy")).contains("compact")) {
            throw new UnavailableException(topic.name()
                    + " is compacted, but its records have no key, or share one and must all be kept;"
                    + " set cleanup.policy=delete");
        }
        topic.settings().forEach((key, wanted) -> {
            String found = valueOf(actual, key);
            if (found == null || found.equals(wanted)) {
                return;
            }
            if (topic.chosen().contains(key)) {
                LOG.warn(
                        "{} has {}={}, not the {} that was given: a topic that exists is never altered",
                        topic.name(),
                        key,
                        found,
                        wanted);
            } else if (KEEPING.contains(key + "=" + wanted)) {
                LOG.warn(
                        "{} has {}={}, so Kafka may delete records that should be kept; {} is advised",
                        topic.name(),
                        key,
                        found,
                        wanted);
            }
        });
    }

    /** A broker's default is one replica, however many brokers there are. */
    public void checkReplicas(List<TopicSpec> topics) {
        int brokers = cluster.await(admin.describeCluster().nodes()).size();
        if (brokers == 1) {
            return;
        }
        List<String> single = cluster
                .await(admin.describeTopics(topics.stream().map(TopicSpec::name).toList())
                        .allTopicNames())
                .values()
                .stream()
                .filter(topic -> topic.partitions().stream()
                        .anyMatch(each -> each.replicas().size() == 1))
                .map(TopicDescription::name)
                .sorted()
                .toList();
        if (!single.isEmpty()) {
            LOG.warn(
                    "The cluster has {} brokers, but these topics have one replica, and would not survive the loss"
                            + " of its disk: {}",
                    brokers,
                    String.join(", ", single));
        }
    }

    /** Null where the cluster does not show the setting, as hosted ones may not. */
    private static @Nullable String valueOf(Config config, String key) {
        ConfigEntry entry = config.get(key);
        return entry == null ? null : entry.value();
    }
}
