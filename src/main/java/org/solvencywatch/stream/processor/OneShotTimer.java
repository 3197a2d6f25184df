package org.solvencywatch.stream.processor;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/** Runs an action once on the stream thread, after a delay. Kafka Streams' own punctuators repeat until cancelled. */
final class OneShotTimer {
    private final ProcessorContext<?, ?> context;
    private @Nullable Cancellable pending;

    OneShotTimer(ProcessorContext<?, ?> context) {
        this.context = context;
    }

    boolean isPending() {
        return pending != null;
    }

    void cancel() {
        if (pending != null) {
            pending.cancel();
            pending = null;
        }
    }

    /** Does nothing while an earlier action is pending. */
    void schedule(Duration delay, Punctuator action) {
        if (pending == null) {
            pending = context.schedule(delay, PunctuationType.WALL_CLOCK_TIME, now -> {
                action.punctuate(now);
                cancel();
            });
        }
    }
}
