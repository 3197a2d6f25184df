package org.solvencywatch.notify.delivery;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.notify.config.Destination;
import org.solvencywatch.notify.sender.DeliveryException;

/** Sends from an outbox when a message is due, and retries every failure, for ever. */
final class OutboxDispatcher {

    private static final Logger LOG = LoggerFactory.getLogger(OutboxDispatcher.class);

    private final RetryBackoff backoff = new RetryBackoff();
    private final Destination destination;
    private final Outbox outbox;
    private final RateLimiter limiter;
    private final SubscriptionMetrics metrics;
    private final Clock clock;

    OutboxDispatcher(
            Destination destination, Outbox outbox, RateLimiter limiter, SubscriptionMetrics metrics, Clock clock) {
        this.destination = destination;
        this.outbox = outbox;
        this.limiter = limiter;
        this.metrics = metrics;
        this.clock = clock;
    }

    /** Makes at most one try. Returns whether a message was delivered. */
    boolean sendIfDue(boolean caughtUp) throws InterruptedException {
        Instant now = clock.instant();
        if (!backoff.allows(now) || !outbox.isDue(now, caughtUp) || !limiter.tryAcquire(now)) {
            return false;
        }
        try {
            delivered(outbox.send());
            return true;
        } catch (DeliveryException e) {
            failed(e);
            return false;
        }
    }

    /** Whether events wait because the latest try failed. */
    boolean isFailing() {
        return backoff.isFailing() && outbox.oldest() != null;
    }

    private void delivered(Outbox.Receipt receipt) {
        limiter.answered(clock.instant(), Duration.ZERO);
        metrics.messages.increment();
        metrics.events.increment((double) receipt.events());
        if (backoff.succeeded()) {
            LOG.info("Notifications reach {} again", destination);
        }
        if (receipt.problem() != null) {
            metrics.incomplete.increment();
            LOG.warn("Notifications to {}: {}", destination.name(), receipt.problem());
        }
    }

    private void failed(DeliveryException failure) {
        limiter.answered(clock.instant(), failure.retryAfter());
        metrics.failures.increment();
        if (backoff.failed(String.valueOf(failure.getMessage()), clock.instant())) {
            LOG.warn("Notifications to {} fail, and are kept and tried again: {}", destination, failure.getMessage());
        }
    }
}
