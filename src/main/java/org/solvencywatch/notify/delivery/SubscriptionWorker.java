package org.solvencywatch.notify.delivery;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.wire.UnavailableException;

/** Runs one subscription, on a thread and a consumer of its own: polls, selects, sends, and then commits. */
public final class SubscriptionWorker implements Runnable {

    private static final Logger LOG = LoggerFactory.getLogger(SubscriptionWorker.class);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration CHECKPOINT = Duration.ofSeconds(1);

    /** A refusal to read a topic comes a moment after joining, so a new consumer has to last this long to count. */
    private static final Duration PROBATION = Duration.ofSeconds(3);

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final RetryBackoff consuming = new RetryBackoff();
    private final RetryBackoff selecting = new RetryBackoff();
    private final Subscription subscription;
    private final DeliveryContext context;
    private final String group;
    private final EventDecoder decoder;
    private final Outbox outbox;
    private final OutboxDispatcher dispatcher;
    private final SubscriptionMetrics metrics;
    private volatile boolean starting = true;

    public SubscriptionWorker(Subscription subscription, RateLimiter limiter, DeliveryContext context) {
        this.subscription = subscription;
        this.context = context;
        group = SubscriptionConsumer.groupOf(context.cluster(), subscription);
        decoder = new EventDecoder(subscription.selection().topics(), context.cluster(), context.schemas());
        metrics = new SubscriptionMetrics(subscription, context.meters(), context.clock());
        outbox = Outbox.of(subscription, context.consoleUrl(), context.desk(), context.clock());
        dispatcher = new OutboxDispatcher(subscription.destination(), outbox, limiter, metrics, context.clock());
    }

    /** Its consumer group. */
    public String group() {
        return group;
    }

    /** True until its position is stored, or the cluster has refused it. */
    public boolean isStarting() {
        return starting;
    }

    public void stop() {
        stopping.countDown();
    }

    private boolean isStopping() {
        return stopping.getCount() == 0;
    }

    @Override
    public void run() {
        try {
            do {
                // Readiness waits for a start, so that does not back off.
                if (starting || consuming.allows(now())) {
                    try (var consumer = new SubscriptionConsumer(context.cluster(), subscription, outbox)) {
                        follow(consumer);
                    } catch (RuntimeException | OutOfMemoryError e) {
                        consumerFailed(e);
                    }
                }
            } while (!stopping.await(1, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(SubscriptionConsumer consumer) throws InterruptedException {
        Instant provenAt = now().plus(PROBATION);
        Instant checkpointAt = now();
        boolean delivered = false;
        while (!isStopping()) {
            starting = starting && !consumer.hasStoredPosition();
            take(consumer, consumer.poll(delivered ? Duration.ZERO : POLL));
            report();
            // Before the send, which can hang: the lag must not read zero while events wait.
            if (now().isAfter(checkpointAt) || (metrics.lag == 0 && metrics.oldest != null)) {
                consumer.commit();
                metrics.lag = consumer.lag();
                checkpointAt = now().plus(CHECKPOINT);
            }
            delivered = dispatcher.sendIfDue(consumer.hasCaughtUp());
            if (delivered) {
                consumer.commit();
            }
            if (consumer.hasJoined() && now().isAfter(provenAt) && consuming.succeeded()) {
                LOG.info("{} reads from Kafka again", group);
            }
        }
    }

    /** Where the registry or the desk cannot answer, the records stay with the consumer, to be tried again. */
    private void take(SubscriptionConsumer consumer, ConsumerRecords<byte[], byte[]> records) {
        if (!records.isEmpty() && !selecting.allows(now())) {
            return;
        }
        EventDecoder.Decoded decoded;
        List<PublishedEvent> selected;
        try {
            decoded = decoder.decode(records);
            selected = subscription.selection().select(decoded.events(), context.desk());
        } catch (RuntimeException e) {
            String cause = requireNonNullElse(e.getMessage(), e.toString());
            if (selecting.failed(cause, now()) && !isStopping()) {
                LOG.warn("{} waits, and loses nothing: {}", group, cause);
            }
            return;
        }
        for (String problem : decoded.problems()) {
            LOG.warn("{} passes over {}", group, problem);
            metrics.passedOver.increment();
        }
        outbox.add(selected, records.count(), now());
        consumer.accept();
        if (selecting.succeeded()) {
            LOG.info("{} goes on", group);
        }
    }

    private void report() {
        metrics.oldest = outbox.oldest();
        metrics.failing = dispatcher.isFailing();
        metrics.blocked = consuming.isFailing() || selecting.isFailing();
    }

    private void consumerFailed(Throwable failure) {
        String cause = UnavailableException.rootCause(failure);
        boolean expected = failure instanceof KafkaException || failure instanceof UnavailableException;
        if (consuming.failed(cause, now()) && !isStopping()) {
            LOG.warn(
                    "{} cannot read from Kafka, so nothing is sent to {}: {}",
                    group,
                    subscription.destination().name(),
                    cause,
                    expected ? null : failure);
        }
        metrics.lag = Double.NaN;
        metrics.blocked = true;
        // An outage keeps the service from being ready; a refusal, such as by an access list, must not.
        starting = starting && isOutage(failure);
    }

    private static boolean isOutage(Throwable failure) {
        return UnavailableException.chainOf(failure).stream()
                .anyMatch(cause -> cause instanceof RetriableException
                        || cause instanceof UnavailableException
                        || cause instanceof RebalanceInProgressException
                        || cause instanceof CommitFailedException);
    }

    private Instant now() {
        return context.clock().instant();
    }
}
