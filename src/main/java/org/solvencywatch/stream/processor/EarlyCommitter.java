package org.solvencywatch.stream.processor;

import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.solvencywatch.stream.metrics.BacklogTracker;

/**
 * Asks for a commit soon after a record, unless the backlog is deep. An alert waits for two commits, so they should be
 * frequent; but each costs as much as dozens of filings, so under a backlog the commit interval applies.
 */
public final class EarlyCommitter {
    private final ProcessorContext<?, ?> context;
    private final BacklogTracker backlog;
    private final CommitPace pace;
    private final OneShotTimer timer;
    private long requestedInTransaction;

    public EarlyCommitter(ProcessorContext<?, ?> context, BacklogTracker backlog, CommitPace pace) {
        this.context = context;
        this.backlog = backlog;
        this.pace = pace;
        this.timer = new OneShotTimer(context);
    }

    public void commitSoon() {
        if (backlog.isDeep()) {
            return;
        }
        // A thread's tasks share one transaction, so a commit for another task makes this one's request needless.
        long transaction = pace.commits();
        if (transaction != requestedInTransaction) {
            requestedInTransaction = transaction;
            timer.cancel();
        }
        if (!timer.isPending()) {
            timer.schedule(pace.delay(), now -> {
                if (pace.commits() == transaction) {
                    context.commit();
                }
            });
        }
    }
}
