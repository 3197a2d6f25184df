package org.solvencywatch.stream;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/**
 * Tells how deep the backlog is, and whether filings may be on their way that have not been assessed.
 * A feed never stops, so some lag is no backlog: one is a record that waits from one look to the next, or records coming
 * at the pace of a bulk load.
 */
final class Backlog {
    /** Records a second, over both stages, so each filing counts twice or more. */
    static final int BULK = 200;

    /** From this many waiting records on, getting through them matters more than the delay of each. */
    static final int DEEP = 1000;

    /** A look that is older than this says nothing of now. */
    private static final Duration STALE = Duration.ofSeconds(5);

    /** How far one partition's committed work has got, and where the partition ends. */
    record Progress(long done, long end) {
        long lag() {
            return Math.max(0, end - done);
        }
    }

    private final long waitMs;
    private Map<TopicPartition, Progress> last = Map.of();
    private long lastLook;
    private long calmSince;
    private volatile boolean deep;

    Backlog(Duration wait) {
        waitMs = wait.toMillis();
    }

    synchronized void observe(Map<TopicPartition, Progress> progress, long now) {
        boolean calm = now - lastLook <= STALE.toMillis() && last.keySet().equals(progress.keySet());
        long arrived = 0;
        for (Map.Entry<TopicPartition, Progress> each : progress.entrySet()) {
            long lastEnd = last.getOrDefault(each.getKey(), each.getValue()).end();
            calm &= each.getValue().done() >= lastEnd;
            arrived += each.getValue().end() - lastEnd;
        }
        if (!calm || arrived * 1000 > BULK * (now - lastLook)) {
            calmSince = now;
        }
        deep = progress.values().stream().mapToLong(Progress::lag).sum() >= DEEP;
        last = progress;
        lastLook = now;
    }

    boolean isDeep() {
        return deep;
    }

    synchronized boolean isClear(long now) {
        return now - lastLook <= STALE.toMillis() && lastLook - calmSince >= waitMs;
    }
}
