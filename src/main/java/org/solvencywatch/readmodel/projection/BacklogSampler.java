package org.solvencywatch.readmodel.projection;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/** Asks the broker, every second and on demand, how much waits to be assessed and to be read into the console. */
public final class BacklogSampler implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(BacklogSampler.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final BacklogHistory history = new BacklogHistory();
    private final Semaphore wakeUp = new Semaphore(0);
    private final KafkaCluster cluster;
    private final ProjectionLoop feed;
    private final Clock clock;
    private long begun;
    private long finished;
    private long needed = 1;
    private boolean unreachable;

    public BacklogSampler(KafkaCluster cluster, ProjectionLoop feed, Clock clock) {
        this.cluster = cluster;
        this.feed = feed;
        this.clock = clock;
    }

    /** As of the last sample. */
    public synchronized PipelineStatus status() {
        return history.status(feed.progress(), finished >= needed);
    }

    /** As of a sample that begins after this call, if the broker gives one in time. */
    public synchronized PipelineStatus freshStatus() {
        long wanted = begun + 1;
        // At start-up the last try came before the feed had its offsets, which says nothing of the broker.
        unreachable &= feed.progress().problem() != null;
        wakeUp.release();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (finished < wanted && !unreachable && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return history.status(feed.progress(), finished >= (unreachable ? needed : wanted));
    }

    /** Filings were sent, so the console has not caught up until a later sample says so. */
    public synchronized void filingsSent() {
        needed = begun + 1;
        wakeUp.release();
    }

    @Override
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    sampleUntilFailure();
                } catch (RuntimeException e) {
                    LOG.debug("The backlogs are not known: {}", e.getMessage());
                    noteUnreachable();
                    awaitTurn();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void sampleUntilFailure() throws InterruptedException {
        Admin admin = cluster.admin();
        try (ProcessingGroup group = new ProcessingGroup(cluster, admin)) {
            while (true) {
                if (!feed.positions().isEmpty()) {
                    sample(admin, group);
                } else {
                    noteUnreachable();
                }
                awaitTurn();
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void awaitTurn() throws InterruptedException {
        var unused = wakeUp.tryAcquire(INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        wakeUp.drainPermits();
    }

    private synchronized void noteUnreachable() {
        unreachable = true;
        notifyAll();
    }

    /** Each stage is read after the one that feeds it, so that no record can slip between the two readings. */
    private void sample(Admin admin, ProcessingGroup group) {
        synchronized (this) {
            begun++;
        }
        Instant at = clock.instant();
        BacklogHistory.Stage filings = filings(group);
        BacklogHistory.Stage events = events(admin);
        synchronized (this) {
            history.observe(filings, events, at);
            finished = begun;
            unreachable = false;
            notifyAll();
        }
    }

    /** Null where the access lists hide the group or its topics, or the processors have another application id. */
    private BacklogHistory.@Nullable Stage filings(ProcessingGroup group) {
        try {
            Map<TopicPartition, ProcessingGroup.Offsets> offsets = group.offsets();
            String repartition = ProcessingGroup.repartitionTopic(cluster);
            if (offsets.keySet().stream()
                    .noneMatch(partition -> partition.topic().equals(repartition))) {
                return null;
            }
            return new BacklogHistory.Stage(
                    offsets.entrySet().stream()
                            .filter(partition -> partition.getKey().topic().equals(repartition))
                            .mapToLong(partition -> partition.getValue().committed())
                            .sum(),
                    offsets.values().stream()
                            .mapToLong(ProcessingGroup.Offsets::lag)
                            .sum());
        } catch (UnavailableException e) {
            if (e.getCause() instanceof AuthorizationException) {
                return null;
            }
            throw e;
        }
    }

    /** Against the high watermarks, which count a transaction's records before its marker arrives. */
    private BacklogHistory.Stage events(Admin admin) {
        Map<TopicPartition, Long> ends = cluster.offsets(
                admin,
                feed.positions().keySet(),
                OffsetSpec.latest(),
                new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED));
        Map<TopicPartition, Long> positions = feed.positions();
        return new BacklogHistory.Stage(
                positions.values().stream().mapToLong(Long::longValue).sum(),
                ends.entrySet().stream()
                        .mapToLong(end -> Math.max(0, end.getValue() - positions.getOrDefault(end.getKey(), 0L)))
                        .sum());
    }
}
