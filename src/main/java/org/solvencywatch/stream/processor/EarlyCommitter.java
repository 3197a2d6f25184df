package org.solvencywatch.stream.processor;

import java.time.Clock;
import java.time.Duration;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.solvencywatch.stream.metrics.BacklogTracker;

/**
 * Asks for a commit soon after a record, unless the backlog is deep. An alert waits for two commits, so they should be
 * frequent; but each costs as much as dozens of filings, so under a backlog the commit interval applies.
 */
public final class EarlyCommitter {
    private static final long PERIOD_MS = 40;

    private final ProcessorContext<?, ?> context;
    private final BacklogTracker backlog;
    private final Clock clock;
    private final OneShotTimer timer;

    public EarlyCommitter(ProcessorContext<?, ?> context, BacklogTracker backlog, Clock clock) {
        this.context = context;
        this.backlog = backlog;
        this.clock = clock;
        this.timer = new OneShotTimer(context);
    }

    public void commitSoon() {
        if (!backlog.isDeep()) {
            // Aligned to the clock in every task, because a thread's tasks share one transaction.
            timer.schedule(Duration.ofMillis(PERIOD_MS - clock.millis() % PERIOD_MS), now -> context.commit());
        }
    }
}
