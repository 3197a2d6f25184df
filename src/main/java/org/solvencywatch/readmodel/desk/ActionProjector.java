package org.solvencywatch.readmodel.desk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.ActionAssembler;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;
import org.solvencywatch.wire.kafka.TopicReviewer;
import org.solvencywatch.wire.kafka.TopicSpec;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * Reads the whole actions topic into memory, and then follows it. It has a consumer of its own, so that a backlog of
 * assessments does not delay a note, and a refusal of this topic stops nothing else.
 */
final class ActionProjector implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(ActionProjector.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration TOPIC_CHECK = Duration.ofSeconds(5);
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** Brokers log every refusal, so a refused topic is tried less often. */
    private static final Duration RETRY_REFUSED = Duration.ofSeconds(10);

    private final KafkaCluster cluster;
    private final EventReader reader;
    private final Runnable registerSchema;
    private final Runnable passedOver;
    private volatile boolean stopped;

    // Only the reading thread uses these.
    private ActionAssembler assembler = new ActionAssembler();
    private String topicId = "";
    private DeskState folded = DeskState.EMPTY;

    // These change under this object's lock.
    private final Map<TopicPartition, Long> positions = new HashMap<>();
    private DeskState state = DeskState.EMPTY;
    private boolean loaded;
    private @Nullable String failure;
    private @Nullable Admin connection;

    ActionProjector(KafkaCluster cluster, SchemaLookup schemas, Runnable registerSchema, Runnable passedOver) {
        this.cluster = cluster;
        this.reader = new EventReader(Topic.ACTIONS, schemas);
        this.registerSchema = registerSchema;
        this.passedOver = passedOver;
    }

    /** The desk is off until the whole topic has been read, since part of it would give outdated portfolios and cases. */
    synchronized DeskStore.Snapshot snapshot() {
        if (loaded) {
            return new DeskStore.Snapshot(state, null);
        }
        return new DeskStore.Snapshot(
                DeskState.EMPTY,
                failure == null
                        ? Text.of("they are still being read from Kafka", "їх іще зчитують із Kafka")
                        : Text.plain("{}", failure));
    }

    /** The last fully read state. It is kept while the topic is read again, or the notifier could match against no portfolio. */
    synchronized DeskState lastComplete() {
        return state;
    }

    synchronized boolean isLoading() {
        return !loaded && failure == null;
    }

    synchronized String whyBehind() {
        return requireNonNullElse(failure, "the topic " + cluster.name(Topic.ACTIONS) + " is still being read");
    }

    /** Whether all that the topic holds now was read in time. It gives up at once while reading fails. */
    boolean awaitEnd(Duration limit) {
        Admin admin;
        Set<TopicPartition> partitions;
        synchronized (this) {
            if (!await(() -> loaded && connection != null, limit)) {
                return false;
            }
            admin = requireNonNull(connection);
            partitions = Set.copyOf(positions.keySet());
        }
        try {
            return awaitOffsets(cluster.readCommittedOffsets(admin, partitions, OffsetSpec.latest(), limit), limit);
        } catch (UnavailableException e) {
            LOG.debug("The reading thread reports it, if it lasts", e);
            return false;
        }
    }

    synchronized boolean awaitOffsets(Map<TopicPartition, Long> ends, Duration limit) {
        return await(() -> hasReached(ends), limit);
    }

    private synchronized boolean await(BooleanSupplier condition, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while (!condition.getAsBoolean() && failure == null && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }

    private synchronized boolean hasReached(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> positions.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }

    void stop() {
        stopped = true;
    }

    @Override
    public void run() {
        try {
            while (!stopped) {
                Admin admin = null;
                try {
                    admin = cluster.admin();
                    follow(admin);
                } catch (RuntimeException | OutOfMemoryError e) {
                    TimeUnit.MILLISECONDS.sleep(report(e).toMillis());
                } finally {
                    if (admin != null) {
                        admin.close(Duration.ZERO);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns when the topic is replaced, or the projector is stopped. */
    private void follow(Admin admin) {
        TopicSpec wanted = TopicSpec.of(cluster, Topic.ACTIONS, 1);
        new TopicCreator(cluster, admin).ensure(wanted);
        ActionsTopic topic = ActionsTopic.survey(cluster, admin);
        if (!topic.id().equals(topicId) || topic.lacks(positions)) {
            new TopicReviewer(cluster, admin).checkSettings(wanted);
            registerIfAllowed();
            startOver(topic);
        }
        KafkaConsumer<byte[], byte[]> consumer = cluster.consumer("none");
        try {
            consumer.assign(positions.keySet());
            positions.forEach(consumer::seek);
            long checked = System.nanoTime();
            while (!stopped) {
                take(consumer.poll(POLL), topic, admin);
                if (System.nanoTime() - checked > TOPIC_CHECK.toNanos()) {
                    ActionsTopic now = ActionsTopic.survey(cluster, admin);
                    if (!now.id().equals(topicId) || now.lacks(positions)) {
                        return;
                    }
                    checked = System.nanoTime();
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /** So that other programs find the subject before the first action. */
    private void registerIfAllowed() {
        try {
            registerSchema.run();
        } catch (UnavailableException e) {
            LOG.info("The schema of actions is not registered yet: {}", e.getMessage());
        }
    }

    private synchronized void startOver(ActionsTopic topic) {
        topicId = topic.id();
        assembler = new ActionAssembler();
        positions.clear();
        positions.putAll(topic.starts());
        folded = DeskState.EMPTY;
        loaded = false;
    }

    private void take(ConsumerRecords<byte[], byte[]> records, ActionsTopic topic, Admin admin) {
        // Decoded first: the registry can fail, and the assembler must not be given a record twice.
        Map<String, GenericRecord> events = new LinkedHashMap<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            String place = CommittedConsumer.coordinatesOf(record);
            try {
                events.put(place, reader.read(requireNonNullElse(record.value(), new byte[0])));
            } catch (BadRecordException e) {
                passOver(place, e);
            }
        }
        List<DeskAction> actions = new ArrayList<>();
        events.forEach((place, event) -> {
            try {
                assembler.take(event).ifPresent(actions::add);
            } catch (IllegalArgumentException e) {
                passOver(place, e);
            }
        });
        folded = actions.isEmpty() ? folded : folded.after(actions);
        synchronized (this) {
            records.nextOffsets().forEach((partition, offset) -> positions.put(partition, offset.offset()));
            loaded |= hasReached(topic.ends());
            state = loaded ? folded : state;
            failure = null;
            connection = admin;
            notifyAll();
        }
    }

    private void passOver(String place, Exception cause) {
        LOG.warn("The desk passed over {}: {}", place, cause.getMessage());
        passedOver.run();
    }

    /** Returns how long to wait before the next try. */
    private synchronized Duration report(Throwable e) {
        boolean refused = UnavailableException.chainOf(e).stream().anyMatch(AuthorizationException.class::isInstance);
        String cause = refused
                ? "the cluster's access lists do not let this service describe, create or read the topic "
                        + cluster.name(Topic.ACTIONS)
                : e instanceof UnavailableException
                        ? String.valueOf(e.getMessage())
                        : UnavailableException.rootCause(e);
        if (!stopped && !cause.equals(failure)) {
            LOG.warn("Portfolios and cases are {}: {}", loaded && !refused ? "not being updated" : "off", cause);
        }
        failure = cause;
        connection = null;
        loaded &= !refused;
        notifyAll();
        return refused ? RETRY_REFUSED : RETRY;
    }
}
