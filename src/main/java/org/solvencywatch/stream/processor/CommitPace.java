package org.solvencywatch.stream.processor;

import java.time.Clock;
import java.time.Duration;

/**
 * Decides how soon a stream thread should commit, from what its commits cost. The thread does nothing else while it
 * commits, so with a distant broker a fixed short period would leave it no time for work.
 */
public final class CommitPace {
    private static final long PERIOD_MS = 40;

    /** So a thread spends at most a third of its time on early commits. */
    private static final int WORK_PER_COMMIT = 2;

    private static final class RecentCommits {
        long count;
        double costMs;
        long lastEndedAt;
    }

    private final ThreadLocal<RecentCommits> threads = ThreadLocal.withInitial(RecentCommits::new);
    private final Clock clock;

    public CommitPace(Clock clock) {
        this.clock = clock;
    }

    /** The calling thread has just committed. */
    public void committed(Duration cost) {
        RecentCommits recent = threads.get();
        // A moving average, in which one commit that waited out a broker's failure is soon forgotten.
        recent.costMs += (Math.min(cost.toMillis(), 1000) - recent.costMs) / 4;
        recent.lastEndedAt = clock.millis();
        recent.count++;
    }

    /** How many times the calling thread has committed. */
    long commits() {
        return threads.get().count;
    }

    /** How long the calling thread should go on working before it commits. */
    Duration delay() {
        RecentCommits recent = threads.get();
        long now = clock.millis();
        long work = Math.round(recent.costMs * WORK_PER_COMMIT);
        // Aligned to the clock, so that one commit serves all of a thread's tasks.
        long aligned = PERIOD_MS - now % PERIOD_MS;
        return Duration.ofMillis(Math.max(aligned, Math.min(work, recent.lastEndedAt + work - now)));
    }
}
