package org.solvencywatch.notify.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** When to try again after failures in a row: the delay doubles from a second to a cap. It also notes their cause. */
final class RetryBackoff {

    static final Duration CAP = Duration.ofSeconds(20);

    private static final Duration FIRST = Duration.ofSeconds(1);

    private Duration delay = FIRST;
    private Instant retryAt = Instant.EPOCH;
    private @Nullable String cause;

    boolean allows(Instant now) {
        return !now.isBefore(retryAt);
    }

    boolean isFailing() {
        return cause != null;
    }

    /** Returns whether the cause is a new one, and so worth a line in the log. */
    boolean failed(String why, Instant now) {
        // Up to a fifth sooner, so that subscriptions that failed together do not retry together.
        retryAt = now.plusMillis(
                Math.round(delay.toMillis() * ThreadLocalRandom.current().nextDouble(0.8, 1)));
        delay = Collections.min(List.of(delay.multipliedBy(2), CAP));
        boolean isNew = !why.equals(cause);
        cause = why;
        return isNew;
    }

    /** Returns whether that ended a run of failures. */
    boolean succeeded() {
        boolean recovered = isFailing();
        cause = null;
        delay = FIRST;
        return recovered;
    }
}
