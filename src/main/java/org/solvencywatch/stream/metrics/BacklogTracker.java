package org.solvencywatch.stream.metrics;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/**
 * Tracks the input backlog from sampled offsets. A steady feed always has some lag, so a backlog means a record that
 * waits from one sample to the next, or records arriving at the rate of a bulk load.
 */
public final class BacklogTracker {
    /** Records a second that count as a bulk load. It covers both stages, so each filing counts twice or more. */
    static final int BULK_RATE = 200;

    /** From this lag on, throughput matters more than latency. */
    public static final int DEEP_LAG = 1000;

    /** An older sample is not trusted. */
    private static final Duration STALE = Duration.ofSeconds(5);

    private final long waitMs;
    private Map<TopicPartition, ProcessingGroup.Offsets> last = Map.of();
    private long lastSampleAt;
    private long clearSince;
    private volatile boolean deep;

    public BacklogTracker(Duration wait) {
        waitMs = wait.toMillis();
    }

    public synchronized void observe(Map<TopicPartition, ProcessingGroup.Offsets> progress, long now) {
        boolean clear = now - lastSampleAt <= STALE.toMillis() && last.keySet().equals(progress.keySet());
        long arrived = 0;
        for (Map.Entry<TopicPartition, ProcessingGroup.Offsets> each : progress.entrySet()) {
            long lastEnd = last.getOrDefault(each.getKey(), each.getValue()).end();
            clear &= each.getValue().committed() >= lastEnd;
            arrived += each.getValue().end() - lastEnd;
        }
        if (!clear || arrived * 1000 > BULK_RATE * (now - lastSampleAt)) {
            clearSince = now;
        }
        deep = progress.values().stream()
                        .mapToLong(ProcessingGroup.Offsets::lag)
                        .sum()
                >= DEEP_LAG;
        last = progress;
        lastSampleAt = now;
    }

    public boolean isDeep() {
        return deep;
    }

    public synchronized boolean isClear(long now) {
        return now - lastSampleAt <= STALE.toMillis() && lastSampleAt - clearSince >= waitMs;
    }
}
