package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.kafka.ProcessingGroup.Offsets;

/**
 * Finds how far after a committed offset a partition holds no record: only markers, aborted transactions or deleted
 * records. Kafka Streams commits only after a record, so such a lag would never fall. A scan goes on over as many calls
 * as it needs.
 */
final class EmptyRangeScanner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmptyRangeScanner.class);

    /** A lag is scanned only when its commit has stood still this long, so a steady feed is not read twice. */
    private static final Duration STALL = Duration.ofSeconds(2);

    private static final Duration TURN = Duration.ofMillis(300);
    private static final Duration POLL = Duration.ofMillis(20);

    /** What is known of the offsets after one commit. */
    private static final class Scan {
        final long committed;
        long lagFreeAt = System.nanoTime();
        long emptyUntil;
        boolean finished;

        Scan(long committed) {
            this.committed = committed;
            this.emptyUntil = committed;
        }
    }

    private final Map<TopicPartition, Scan> scans = new HashMap<>();
    private final Map<TopicPartition, Scan> underWay = new HashMap<>();
    private final KafkaCluster cluster;
    private @Nullable KafkaConsumer<byte[], byte[]> consumer;

    EmptyRangeScanner(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    /** The same offsets, with each commit moved past what is known to be empty. */
    Map<TopicPartition, Offsets> skipEmpty(Map<TopicPartition, Offsets> sample) {
        Map<TopicPartition, Long> due = new HashMap<>();
        sample.forEach((partition, now) -> {
            Scan scan = scans.get(partition);
            // An end that has gone back is that of a topic made anew.
            if (scan == null || scan.committed != now.committed() || scan.emptyUntil > now.end()) {
                scan = new Scan(now.committed());
                scans.put(partition, scan);
            }
            if (now.lag() == 0) {
                scan.lagFreeAt = System.nanoTime();
            } else if (!scan.finished
                    && scan.emptyUntil < now.end()
                    && System.nanoTime() - scan.lagFreeAt >= STALL.toNanos()) {
                due.put(partition, now.end());
            }
        });
        try {
            advance(due);
        } catch (TopicAuthorizationException e) {
            // A console may lack the right to read filings, and asking every second would fill both logs.
            due.keySet().stream()
                    .filter(partition -> e.unauthorizedTopics().contains(partition.topic()))
                    .forEach(partition -> scanOf(partition).finished = true);
        } catch (KafkaException e) {
            LOG.debug("The plain lag stands until the next sample", e);
            underWay.clear();
        }
        Map<TopicPartition, Offsets> skipped = new HashMap<>();
        sample.forEach(
                (partition, now) -> skipped.put(partition, new Offsets(scanOf(partition).emptyUntil, now.end())));
        return skipped;
    }

    private void advance(Map<TopicPartition, Long> ends) {
        if (ends.isEmpty()) {
            return;
        }
        if (consumer == null) {
            consumer = cluster.sparseConsumer();
        }
        KafkaConsumer<byte[], byte[]> reader = consumer;
        reader.assign(ends.keySet());
        underWay.keySet().retainAll(ends.keySet());
        for (TopicPartition partition : ends.keySet()) {
            Scan scan = scanOf(partition);
            // A seek would throw away a fetch in flight, and a slow one would then never arrive.
            if (!scan.equals(underWay.put(partition, scan))) {
                reader.seek(partition, scan.emptyUntil);
            }
        }
        Set<TopicPartition> open = new HashSet<>(ends.keySet());
        for (long began = System.nanoTime(); !open.isEmpty() && System.nanoTime() - began < TURN.toNanos(); ) {
            var records = reader.poll(POLL);
            for (TopicPartition partition : records.partitions()) {
                Scan scan = scanOf(partition);
                if (!scan.finished) {
                    scan.finished = true;
                    scan.emptyUntil =
                            Math.min(records.records(partition).get(0).offset(), requireNonNull(ends.get(partition)));
                }
                open.remove(partition);
            }
            open.removeIf(partition -> {
                long end = requireNonNull(ends.get(partition));
                scanOf(partition).emptyUntil = Math.min(end, reader.position(partition, KafkaCluster.TIMEOUT));
                return scanOf(partition).emptyUntil == end;
            });
        }
    }

    private Scan scanOf(TopicPartition partition) {
        return requireNonNull(scans.get(partition));
    }

    @Override
    public void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
