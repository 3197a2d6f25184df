package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** Creates the topics that are missing. One that exists is never altered. */
public record TopicCreator(KafkaCluster cluster, Admin admin) {
    public static final int DEFAULT_PARTITIONS = 4;
    private static final Logger LOG = LoggerFactory.getLogger(TopicCreator.class);

    /** Returns the number of partitions that the topic has. */
    public int ensure(Topic topic, int partitions) {
        String name = cluster.name(topic);
        OptionalInt existing = partitionsOf(name);
        if (existing.isPresent()) {
            return existing.getAsInt();
        }
        int count = Set.of(Topic.SECTORS, Topic.TOTALS, Topic.ACTIONS).contains(topic) ? 1 : partitions;
        Optional<Short> replicas = Optional.ofNullable(cluster.properties().get("replication.factor"))
                .map(Short::valueOf);
        try {
            NewTopic wanted = new NewTopic(name, Optional.of(count), replicas).configs(topic.settings());
            cluster.await(admin.createTopics(List.of(wanted)).all());
        } catch (UnavailableException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new UnavailableException("cannot create the topic " + name, e);
            }
        }
        return awaitKnown(name);
    }

    /** The controller acknowledges a new topic a moment before the brokers know of it. */
    private int awaitKnown(String name) {
        long started = System.nanoTime();
        while (System.nanoTime() - started < KafkaCluster.TIMEOUT.toNanos()) {
            OptionalInt partitions = partitionsOf(name);
            if (partitions.isPresent()) {
                return partitions.getAsInt();
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        throw new UnavailableException("the topic " + name + " was created, but the brokers do not show it");
    }

    /** Empty where there is no such topic. */
    public OptionalInt partitionsOf(String name) {
        try {
            var topics = cluster.await(admin.describeTopics(List.of(name)).allTopicNames());
            return OptionalInt.of(requireNonNull(topics.get(name)).partitions().size());
        } catch (UnavailableException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return OptionalInt.empty();
            }
            throw e;
        }
    }

    /** Warns of an operator's settings that would lose records, and refuses one that would stop the service. */
    public void checkSettings(Topic topic) {
        String name = cluster.name(topic);
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, name);
        Config actual;
        try {
            actual = requireNonNull(
                    cluster.await(admin.describeConfigs(List.of(resource)).all())
                            .get(resource));
        } catch (UnavailableException e) {
            LOG.info("The settings of {} were not reviewed: {}", name, e.getMessage());
            return;
        }
        if (topic == Topic.REJECTED && actual.get("cleanup.policy").value().contains("compact")) {
            throw new UnavailableException(
                    name + " is compacted, so it cannot take records with no key; set cleanup.policy=delete");
        }
        for (String key : List.of("cleanup.policy", "retention.ms", "retention.bytes")) {
            String wanted = topic.settings().get(key);
            if (topic != Topic.REJECTED
                    && wanted != null
                    && !wanted.equals(actual.get(key).value())) {
                LOG.warn(
                        "{} has {}={}, so Kafka may delete records that should be kept; {} is advised",
                        name,
                        key,
                        actual.get(key).value(),
                        wanted);
            }
        }
    }
}
