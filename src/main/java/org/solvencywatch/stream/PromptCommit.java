package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/**
 * Commits a task's work soon, unless there is a deep backlog. A filing waits for two commits on its way to an alert, so they
 * should be frequent; but each costs as much as dozens of filings, so under a backlog they are left to the commit interval.
 */
final class PromptCommit {
    private static final long PERIOD_MS = 40;

    private final ProcessorContext<?, ?> context;
    private final Backlog backlog;
    private @Nullable Cancellable timer;

    PromptCommit(ProcessorContext<?, ?> context, Backlog backlog) {
        this.context = context;
        this.backlog = backlog;
    }

    void soon() {
        if (timer == null && !backlog.isDeep()) {
            // On the same beat in every task, because a thread's tasks share one transaction.
            Duration untilBeat = Duration.ofMillis(PERIOD_MS - System.currentTimeMillis() % PERIOD_MS);
            timer = context.schedule(untilBeat, PunctuationType.WALL_CLOCK_TIME, now -> {
                context.commit();
                requireNonNull(timer).cancel();
                timer = null;
            });
        }
    }
}
