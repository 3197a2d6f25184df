package org.solvencywatch.notify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.solvencywatch.notify.config.Destination;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.delivery.DeliveryContext;
import org.solvencywatch.notify.delivery.RateLimiter;
import org.solvencywatch.notify.delivery.SubscriptionWorker;

/** Runs every subscription on a thread of its own, so that no destination can hold up another. */
public final class Notifier implements AutoCloseable {

    /** How long a stop waits for messages under way, and then again for the threads that it interrupts. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final List<SubscriptionWorker> workers = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final NotifyConfig config;

    public Notifier(NotifyConfig config) {
        this.config = config;
    }

    /** Call it once the topics exist, or are about to. */
    public void start(DeliveryContext context) {
        Map<Destination, RateLimiter> limiters = new HashMap<>();
        for (Subscription subscription : config.subscriptions()) {
            RateLimiter limiter = limiters.computeIfAbsent(
                    subscription.destination(),
                    to -> new RateLimiter(to.sender().spacing()));
            SubscriptionWorker worker = new SubscriptionWorker(subscription, limiter, context);
            Thread thread = new Thread(worker, worker.group());
            thread.setDaemon(true);
            workers.add(worker);
            threads.add(thread);
            thread.start();
        }
    }

    /** Why the service is not ready: until every position is stored, a kill could lose events. Thread-safe. */
    public List<String> problems() {
        boolean starting = workers.size() < config.subscriptions().size()
                || workers.stream().anyMatch(SubscriptionWorker::isStarting);
        return starting ? List.of("the subscriptions have not stored where they start") : List.of();
    }

    /** What is not delivered by now is read again at the next start. */
    @Override
    public void close() {
        workers.forEach(SubscriptionWorker::stop);
        awaitThreads();
        threads.forEach(Thread::interrupt);
        awaitThreads();
    }

    private void awaitThreads() {
        long deadline = System.nanoTime() + GRACE.toNanos();
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
