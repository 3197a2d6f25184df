package org.solvencywatch.notify.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** Keeps the messages of all subscriptions to one destination apart, by its own limit and its Retry-After. */
public final class RateLimiter {

    /** A longer Retry-After is more likely a mistake than a wish. */
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    private final Duration spacing;
    private Instant nextAt = Instant.EPOCH;

    public RateLimiter(Duration spacing) {
        this.spacing = spacing;
    }

    synchronized boolean tryAcquire(Instant now) {
        if (now.isBefore(nextAt)) {
            return false;
        }
        nextAt = now.plus(spacing);
        return true;
    }

    /** The spacing counts again from the answer, since the message may have arrived only just before it. */
    synchronized void answered(Instant now, Duration retryAfter) {
        Duration pause = Collections.min(List.of(retryAfter, LONGEST_PAUSE));
        nextAt = Collections.max(List.of(nextAt, now.plus(spacing), now.plus(pause)));
    }
}
