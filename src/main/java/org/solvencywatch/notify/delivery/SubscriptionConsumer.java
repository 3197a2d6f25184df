package org.solvencywatch.notify.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** A member of a subscription's consumer group. It commits no offset past an event that is still in the outbox. */
final class SubscriptionConsumer implements ConsumerRebalanceListener, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SubscriptionConsumer.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);

    /** The short session, the least that a broker allows by default, is how long a killed member is waited for. */
    private static final Map<String, Object> DEFAULTS =
            Map.of("session.timeout.ms", 6000, "heartbeat.interval.ms", 1000, "fetch.max.bytes", 4 << 20);

    private final Map<TopicPartition, Long> taken = new HashMap<>();
    private final Map<TopicPartition, Long> stored = new HashMap<>();
    private final Set<TopicPartition> partitions = new HashSet<>();
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final String group;
    private final Outbox outbox;
    private ConsumerRecords<byte[], byte[]> offered = ConsumerRecords.empty();
    private boolean joined;

    SubscriptionConsumer(KafkaCluster cluster, Subscription subscription, Outbox outbox) {
        this.outbox = outbox;
        group = groupOf(cluster, subscription);
        consumer = cluster.groupConsumer(group, SingleOwnerAssignor.class, DEFAULTS);
        try {
            for (Topic topic : subscription.selection().topics()) {
                List<PartitionInfo> found = consumer.partitionsFor(cluster.name(topic));
                if (found.isEmpty()) {
                    throw cluster.noSuchTopic(topic);
                }
                found.forEach(each -> partitions.add(new TopicPartition(each.topic(), each.partition())));
            }
            consumer.subscribe(
                    subscription.selection().topics().stream()
                            .map(cluster::name)
                            .toList(),
                    this);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    static String groupOf(KafkaCluster cluster, Subscription subscription) {
        return cluster.prefix() + "-notify-" + subscription.id();
    }

    /** Whether the group has a position in every partition, whichever member stored it. */
    boolean hasStoredPosition() {
        return committed(partitions).size() == partitions.size();
    }

    boolean hasJoined() {
        return joined;
    }

    /** Gives the same records again until {@link #accept} is called, and no new ones while the outbox is full. */
    ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
        if (outbox.isFull() || !offered.isEmpty()) {
            consumer.pause(consumer.assignment());
        } else {
            consumer.resume(consumer.assignment());
        }
        // A rebalance inside this call drops what was on offer, and new partitions are not paused.
        ConsumerRecords<byte[], byte[]> records = consumer.poll(timeout);
        if (offered.isEmpty()) {
            offered = records;
        }
        return offered;
    }

    /** The records of the last poll are in the outbox, or are not wanted. */
    void accept() {
        offered.nextOffsets().forEach((partition, next) -> taken.put(partition, next.offset()));
        offered = ConsumerRecords.empty();
    }

    boolean hasCaughtUp() {
        return offered.isEmpty()
                && consumer.assignment().stream()
                        .allMatch(partition -> consumer.currentLag(partition).orElse(1) <= 0);
    }

    /** A commit that fails for a passing reason is left to the next call. */
    void commit() {
        Map<TopicPartition, Long> done = new HashMap<>(taken);
        done.putAll(outbox.firstOffsets());
        try {
            if (!done.equals(stored)) {
                store(done);
            }
        } catch (RetriableException | RebalanceInProgressException | CommitFailedException e) {
            LOG.debug("The offsets of {} are not stored yet", group, e);
        }
    }

    /** Zero where another member does the work; NaN while the broker does not answer. */
    double lag() {
        try {
            Map<TopicPartition, Long> ends = consumer.endOffsets(stored.keySet());
            return stored.entrySet().stream()
                    .mapToDouble(at -> (double) Math.max(0, ends.getOrDefault(at.getKey(), 0L) - at.getValue()))
                    .sum();
        } catch (RetriableException e) {
            return Double.NaN;
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> assigned) {
        Map<TopicPartition, Long> positions = committed(Set.copyOf(assigned));
        Set<String> knownTopics =
                positions.keySet().stream().map(TopicPartition::topic).collect(Collectors.toSet());
        Map<TopicPartition, Long> beginnings = consumer.beginningOffsets(assigned);
        consumer.endOffsets(assigned).forEach((partition, end) -> {
            long beginning = requireNonNull(beginnings.get(partition));
            // A partition that was added to a topic holds nothing from before the subscription.
            long position =
                    positions.getOrDefault(partition, knownTopics.contains(partition.topic()) ? beginning : end);
            if (position < beginning) {
                LOG.warn(
                        "Kafka deleted offsets {} to {} of {} before {} had read them",
                        position,
                        beginning - 1,
                        partition,
                        group);
            }
            positions.put(partition, Math.max(position, beginning));
        });
        assigned.stream()
                .map(TopicPartition::topic)
                .distinct()
                .filter(topic -> !knownTopics.contains(topic))
                .forEach(topic -> LOG.info(
                        "{} has no stored position in {}, and starts with what is sent from now on", group, topic));
        store(positions);
        positions.forEach(consumer::seek);
        taken.putAll(positions);
        joined = true;
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
        commit();
        onPartitionsLost(revoked);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> lost) {
        taken.clear();
        stored.clear();
        outbox.clear();
        offered = ConsumerRecords.empty();
    }

    private Map<TopicPartition, Long> committed(Set<TopicPartition> wanted) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        consumer.committed(wanted).forEach((partition, commit) -> {
            if (commit != null) {
                offsets.put(partition, commit.offset());
            }
        });
        return offsets;
    }

    private void store(Map<TopicPartition, Long> positions) {
        consumer.commitSync(positions.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, at -> new OffsetAndMetadata(at.getValue()))));
        stored.putAll(positions);
    }

    /** Leaves the group, so that another member takes over at once. */
    @Override
    public void close() {
        // An interrupt that ended a send would end this too.
        var unused = Thread.interrupted();
        try {
            consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
        } finally {
            onPartitionsLost(partitions);
        }
    }
}
