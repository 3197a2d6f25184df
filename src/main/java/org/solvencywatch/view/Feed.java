package org.solvencywatch.view;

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
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Unavailable;

/** Follows the committed output into the read model. After any failure it starts again from the stored offsets. */
final class Feed implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(Feed.class);
    private static final int BATCH = 4000;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration GATHER = Duration.ofMillis(300);
    private static final Duration SURVEY = Duration.ofSeconds(1);
    private static final Duration REPORT = Duration.ofSeconds(5);
    private static final Duration HOUSEKEEPING = Duration.ofHours(1);

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Cluster cluster;
    private final Database database;
    private final Projection projection;
    private final Peers peers;
    private volatile Progress progress = Progress.STARTING;
    private Instant reported = Instant.now();
    private boolean saidSlow;

    Feed(Cluster cluster, Database database, Projection projection, Peers peers) {
        this.cluster = cluster;
        this.database = database;
        this.projection = projection;
        this.peers = peers;
    }

    Progress progress() {
        return progress;
    }

    void stop() {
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
                    complain(e);
                    var unused = stopping.await(SURVEY.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void peersFromScratch() {
        try {
            peers.reset();
        } catch (Unavailable e) {
            complain(e);
        }
    }

    private void complain(Throwable failure) {
        String cause =
                failure instanceof Unavailable ? String.valueOf(failure.getMessage()) : Unavailable.rootCause(failure);
        if (!isStopping() && !cause.equals(progress.problem())) {
            LOG.warn(
                    "The read model waits: {}",
                    cause,
                    failure instanceof Unavailable || failure instanceof Sql.Failure ? null : failure);
        }
        progress = progress.stoppedBy(cause);
    }

    /** Returns when the topics or the file are no longer those that it began with. */
    private void follow() {
        rebuildIf(database.fault());
        Admin admin = cluster.admin();
        try {
            // In this order, so that the ends are never older than the bookmarks.
            Bookmarks stored = database.read(Bookmarks::new);
            Sources sources = Sources.of(cluster, admin);
            if (rebuildIf(stored.conflictWith(sources, Instant.now()))) {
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
            Admin admin, KafkaConsumer<byte[], byte[]> consumer, Sources first, Map<TopicPartition, Long> positions) {
        consumer.assign(positions.keySet());
        positions.forEach(consumer::seek);
        Sources latest = first;
        Instant surveyed = Instant.now();
        Instant tidied = Instant.EPOCH;
        // After a failure the cause stands until a batch goes in, since the same record may fail again.
        boolean proven = progress.equals(Progress.STARTING) || first.waitingAfter(positions) == 0;
        while (!isStopping() && database.fault() == null && latest.areThoseOf(first)) {
            boolean reached = first.waitingAfter(positions) == 0;
            report(new Progress(
                    progress.caughtUp() || reached,
                    latest.readBefore(positions),
                    latest.waitingAfter(positions),
                    proven ? null : progress.problem()));
            proven |= takeBatch(consumer, first, positions);
            Instant now = Instant.now();
            if (now.isAfter(surveyed.plus(SURVEY))) {
                latest = Sources.of(cluster, admin);
                surveyed = now;
            }
            if (reached && now.isAfter(tidied.plus(HOUSEKEEPING))) {
                database.write(sql -> {
                    Bookmarks.followed(sql, now);
                    Journal.dropOldRejections(sql, now);
                });
                tidied = now;
            }
        }
    }

    /** Returns whether it got any further. */
    private boolean takeBatch(
            KafkaConsumer<byte[], byte[]> consumer, Sources sources, Map<TopicPartition, Long> positions) {
        List<Projection.Arrival> batch = new ArrayList<>();
        Map<TopicPartition, Long> reached = new HashMap<>();
        long bytes = 0;
        long began = System.nanoTime();
        ConsumerRecords<byte[], byte[]> records;
        do {
            records = consumer.poll(batch.isEmpty() ? POLL : Duration.ofMillis(20));
            for (var record : records) {
                batch.add(new Projection.Arrival(
                        sources.of(new TopicPartition(record.topic(), record.partition()))
                                .topic(),
                        record));
                bytes += record.serializedValueSize();
            }
            records.nextOffsets().forEach((partition, next) -> reached.put(partition, next.offset()));
            // A steady trickle is gathered for a moment, since each transaction costs as much as many rows.
        } while ((!records.isEmpty() || (!batch.isEmpty() && System.nanoTime() - began < GATHER.toNanos()))
                && System.nanoTime() - began < SURVEY.toNanos()
                && batch.size() < BATCH
                && bytes < 32 << 20);
        if (!reached.isEmpty()) {
            projection.apply(batch, sql -> Bookmarks.save(sql, sources, reached));
            positions.putAll(reached);
        }
        return !reached.isEmpty();
    }

    private boolean rebuildIf(@Nullable String why) {
        if (why != null) {
            progress = Progress.STARTING;
            database.startAfresh(why);
            peers.reset();
        }
        return why != null;
    }

    private void report(Progress now) {
        progress = now;
        if (now.caughtUp() && saidSlow) {
            LOG.info("The read model has caught up");
            saidSlow = false;
        } else if (!now.caughtUp()
                && (Instant.now().isAfter(reported.plus(REPORT)) || (!saidSlow && now.read() == 0))) {
            LOG.info(
                    "The read model is catching up: {}%, with up to {} events to go",
                    now.percent(), Numbers.count(now.waiting()));
            reported = Instant.now();
            saidSlow = true;
        }
    }
}
