package org.solvencywatch.notify.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.notify.config.Subscription;

/** The meters of one subscription. Its thread writes them, and a scrape reads them. */
final class SubscriptionMetrics {

    final Counter events;
    final Counter messages;
    final Counter failures;
    final Counter incomplete;
    final Counter passedOver;
    volatile double lag = Double.NaN;
    volatile @Nullable Instant oldest;
    volatile boolean failing;
    volatile boolean blocked;

    SubscriptionMetrics(Subscription subscription, MeterRegistry registry, Clock clock) {
        Tags tags = Tags.of("destination", subscription.destination().name(), "subscription", subscription.id());
        events = counter("events", "Events that the destination took", tags, registry);
        messages = counter("messages", "Batches or digests that the destination took", tags, registry);
        failures = counter("failures", "Tries that failed", tags, registry);
        incomplete = counter("incomplete", "Mails that went to only some of their recipients", tags, registry);
        passedOver = counter("passed.over", "Records on the topics that are not events", tags, registry);
        gauge(
                "lag.records",
                "Offsets between the stored position and the ends of the topics",
                () -> lag,
                tags,
                registry);
        gauge(
                "oldest.seconds",
                "The age of the oldest event that was read and is not delivered",
                () -> ageOfOldest(clock),
                tags,
                registry);
        gauge(
                "wait.seconds",
                "How long the subscription gathers",
                () -> subscription.gatherFor().toMillis() / 1000.0,
                tags,
                registry);
        gauge("failing", "1 while the latest try has failed", () -> failing ? 1 : 0, tags, registry);
        gauge(
                "blocked",
                "1 while Kafka, the registry or the desk keeps it from reading",
                () -> blocked ? 1 : 0,
                tags,
                registry);
    }

    private double ageOfOldest(Clock clock) {
        Instant since = oldest;
        return since == null
                ? 0
                : Math.max(0, Duration.between(since, clock.instant()).toMillis() / 1000.0);
    }

    private static Counter counter(String name, String help, Tags tags, MeterRegistry registry) {
        return Counter.builder("solvency.notify." + name)
                .description(help)
                .tags(tags)
                .register(registry);
    }

    private static void gauge(String name, String help, Supplier<Number> value, Tags tags, MeterRegistry registry) {
        Gauge.builder("solvency.notify." + name, value)
                .description(help)
                .tags(tags)
                .register(registry);
    }
}
