package org.solvencywatch.readmodel.projection;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** Consumes the committed output topics into the read model. After a failure it resumes from the stored offsets. */
public final class ProjectionLoop implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(ProjectionLoop.class);
    private static final int BATCH = 4000;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration GATHER = Duration.ofMillis(300);
    private static final Duration OFFSET_CHECK = Duration.ofSeconds(1);
    private static final Duration IDLE = Duration.ofSeconds(1);
    private static final Duration REPORT = Duration.ofSeconds(5);
    private static final Duration HOUSEKEEPING = Duration.ofHours(1);

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final KafkaCluster cluster;
    private final SqliteDatabase database;
    private final EventProjector projection;
    private final PeerQuery peers;
    private final Clock clock;
    private volatile CatchUpProgress progress = CatchUpProgress.STARTING;
    private volatile Map<TopicPartition, Long> written = Map.of();
    private Instant reported;
    private boolean loggedCatchUp;

    public ProjectionLoop(
            KafkaCluster cluster, SqliteDatabase database, EventProjector projection, PeerQuery peers, Clock clock) {
        this.cluster = cluster;
        this.database = database;
        this.projection = projection;
        this.peers = peers;
        this.clock = clock;
        this.reported = clock.instant();
    }

    public CatchUpProgress progress() {
        return progress;
    }

    /** The next offset to read of each partition. All before them is in the database. Empty until it has started. */
    Map<TopicPartition, Long> positions() {
        return written;
    }

    public void stop() {
        stopping.countDown();
    }

    private boolean isStopping() {
        return stopping.getCount() == 0;
    }

    @Override
    public void run() {
        try {
            peersFromScratch();
            while (!isStopping()) {
                try {
                    follow();
                } catch (RuntimeException | OutOfMemoryError e) {
                    reportFailure(e);
                    var unused = stopping.await(OFFSET_CHECK.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void peersFromScratch() {
        try {
            peers.reset();
        } catch (UnavailableException e) {
            reportFailure(e);
        }
    }

    private void reportFailure(Throwable failure) {
        String cause = failure instanceof UnavailableException
                ? String.valueOf(failure.getMessage())
                : UnavailableException.rootCause(failure);
        if (!isStopping() && !cause.equals(progress.problem())) {
            LOG.warn(
                    "The read model waits: {}",
                    cause,
                    failure instanceof UnavailableException || failure instanceof SqlConnection.SqliteException
                            ? null
                            : failure);
        }
        progress = progress.stoppedBy(cause);
    }

    /** Consumes until the topics or the database file are replaced, or the loop is stopped. */
    private void follow() {
        rebuildIf(database.fault());
        Admin admin = cluster.admin();
        try {
            // In this order, so that the end offsets are never older than the stored ones.
            OffsetStore stored = database.read(OffsetStore::new);
            SourcePartitions sources = SourcePartitions.of(cluster, admin);
            if (rebuildIf(stored.conflictWith(sources, clock.instant()))) {
                return;
            }
            KafkaConsumer<byte[], byte[]> consumer = cluster.consumer("none");
            try {
                follow(admin, consumer, sources, stored.positionsIn(sources));
            } finally {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void follow(
            Admin admin,
            KafkaConsumer<byte[], byte[]> consumer,
            SourcePartitions first,
            Map<TopicPartition, Long> positions) {
        consumer.assign(positions.keySet());
        positions.forEach(consumer::seek);
        written = Map.copyOf(positions);
        SourcePartitions latest = first;
        Instant surveyed = clock.instant();
        Instant tidied = Instant.EPOCH;
        Instant shrinkAt = Instant.MAX;
        // A failure stays reported until a batch is written, since the same record may fail again.
        boolean proven = progress.equals(CatchUpProgress.STARTING) || first.waitingAfter(positions) == 0;
        while (!isStopping() && database.fault() == null && latest.areThoseOf(first)) {
            boolean reached = first.waitingAfter(positions) == 0;
            report(new CatchUpProgress(
                    progress.caughtUp() || reached,
                    latest.readBefore(positions),
                    latest.waitingAfter(positions),
                    proven ? null : progress.problem()));
            boolean advanced = takeBatch(consumer, first, positions);
            proven |= advanced;
            Instant now = clock.instant();
            if (advanced) {
                shrinkAt = now.plus(IDLE);
            } else if (now.isAfter(shrinkAt)) {
                database.shrinkLog();
                shrinkAt = Instant.MAX;
            }
            if (now.isAfter(surveyed.plus(OFFSET_CHECK))) {
                latest = SourcePartitions.of(cluster, admin);
                surveyed = now;
            }
            if (reached && now.isAfter(tidied.plus(HOUSEKEEPING))) {
                database.write(sql -> {
                    OffsetStore.followed(sql, now);
                    RejectionRowsWriter.dropOld(sql, now);
                });
                tidied = now;
            }
        }
    }

    /** Returns whether any offset advanced. */
    private boolean takeBatch(
            KafkaConsumer<byte[], byte[]> consumer, SourcePartitions sources, Map<TopicPartition, Long> positions) {
        List<EventProjector.TopicRecord> batch = new ArrayList<>();
        Map<TopicPartition, Long> reached = new HashMap<>();
        long bytes = 0;
        long began = System.nanoTime();
        ConsumerRecords<byte[], byte[]> records;
        do {
            records = consumer.poll(batch.isEmpty() ? POLL : Duration.ofMillis(20));
            for (var record : records) {
                batch.add(new EventProjector.TopicRecord(
                        sources.of(new TopicPartition(record.topic(), record.partition()))
                                .topic(),
                        record));
                bytes += record.serializedValueSize();
            }
            records.nextOffsets().forEach((partition, next) -> reached.put(partition, next.offset()));
            // Slow input is collected for a moment, since a transaction costs as much as many rows.
        } while ((!records.isEmpty() || (!batch.isEmpty() && System.nanoTime() - began < GATHER.toNanos()))
                && System.nanoTime() - began < OFFSET_CHECK.toNanos()
                && batch.size() < BATCH
                && bytes < 32 << 20);
        if (!reached.isEmpty()) {
            projection.apply(batch, sql -> OffsetStore.save(sql, sources, reached));
            positions.putAll(reached);
            written = Map.copyOf(positions);
        }
        return !reached.isEmpty();
    }

    private boolean rebuildIf(@Nullable String why) {
        if (why != null) {
            progress = CatchUpProgress.STARTING;
            database.recreate(why);
            peers.reset();
        }
        return why != null;
    }

    private void report(CatchUpProgress now) {
        progress = now;
        if (now.caughtUp() && loggedCatchUp) {
            LOG.info("The read model has caught up");
            loggedCatchUp = false;
        } else if (!now.caughtUp()
                && (clock.instant().isAfter(reported.plus(REPORT)) || (!loggedCatchUp && now.read() == 0))) {
            LOG.info(
                    "The read model is catching up: {}%, with up to {} events to go",
                    now.percent(), NumberText.count(now.waiting()));
            reported = clock.instant();
            loggedCatchUp = true;
        }
    }
}
