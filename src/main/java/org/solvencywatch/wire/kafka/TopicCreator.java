package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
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
        return ensure(TopicSpec.of(cluster, topic, partitions));
    }

    /** Returns the number of partitions that the topic has. */
    public int ensure(TopicSpec topic) {
        OptionalInt existing = partitionsOf(topic.name());
        if (existing.isPresent()) {
            return existing.getAsInt();
        }
        try {
            create(topic);
        } catch (UnavailableException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                String hint = UnavailableException.isRetriable(e)
                        ? ""
                        : " (--topic-setting changes what is asked for, and 'solvency topics' lists what to create beforehand)";
                throw new UnavailableException("cannot create the topic " + topic.name() + hint, e);
            }
        }
        return awaitKnown(topic.name());
    }

    /** Policies word their refusals as they please, so each fallback is tried in turn. */
    private void create(TopicSpec topic) {
        for (Iterator<Map<String, String>> fallbacks = TopicFallbacks.of(topic).iterator(); ; ) {
            Map<String, String> settings = fallbacks.next();
            try {
                NewTopic wanted = new NewTopic(
                        topic.name(), Optional.of(topic.partitions()), Optional.ofNullable(topic.replicas()));
                cluster.await(
                        admin.createTopics(List.of(wanted.configs(settings))).all());
                TopicFallbacks.costsOf(topic, settings).forEach(LOG::warn);
                return;
            } catch (UnavailableException e) {
                if (!fallbacks.hasNext() || !refusesSettings(e.getCause())) {
                    throw e;
                }
            }
        }
    }

    private static boolean refusesSettings(@Nullable Throwable failure) {
        // Not its subclasses, which are about logins, rights and replicas.
        return failure instanceof PolicyViolationException
                || failure instanceof InvalidRequestException
                || (failure != null && failure.getClass() == InvalidConfigurationException.class);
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
}
