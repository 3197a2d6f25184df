package org.solvencywatch.stream;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.Schema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.Unavailable;

/** Waits out a registry that is down. The caller is held meanwhile, so no offset is committed past its record. */
final class PatientRegistry implements Schemas {
    private static final Logger LOG = LoggerFactory.getLogger(PatientRegistry.class);
    private static final long FIRST_PAUSE_MS = 100;
    private static final long LONGEST_PAUSE_MS = 2000;

    /** One try at a call to the registry. */
    private interface Attempt<T, E extends Exception> {
        T run() throws E;
    }

    private final RegistryClient registry;
    private final Health health;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final AtomicInteger waiting = new AtomicInteger();

    PatientRegistry(RegistryClient registry, Health health) {
        this.registry = registry;
        this.health = health;
    }

    @Override
    public Schema byId(int id) throws Refusal {
        return persist(() -> registry.byId(id));
    }

    EventWriter writer(Topic topic, Cluster cluster) {
        return persist(() -> EventWriter.register(topic, cluster, registry));
    }

    /** Registers a schema for producers to find. The service reads theirs by id, so it can do without. */
    void offer(Topic topic, Cluster cluster) {
        try {
            registry.register(cluster.subject(topic), topic.schema());
        } catch (Unavailable e) {
            LOG.warn("Going on without it: {}", e.getMessage());
        }
    }

    /** Makes every waiting call throw. */
    void stop() {
        stopping.countDown();
    }

    private <T, E extends Exception> T persist(Attempt<T, E> attempt) throws E {
        boolean failed = false;
        try {
            for (long pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
                try {
                    return attempt.run();
                } catch (Unavailable e) {
                    if (!failed) {
                        failed = true;
                        waiting.incrementAndGet();
                        LOG.warn("Waiting: {}", e.getMessage());
                    }
                    pauseAfter(e, pause);
                }
            }
        } finally {
            if (failed && waiting.decrementAndGet() == 0 && stopping.getCount() > 0) {
                health.clear(Health.Part.REGISTRY);
                LOG.info("The schema registry answers again");
            }
        }
    }

    private void pauseAfter(Unavailable failure, long millis) {
        health.report(Health.Part.REGISTRY, String.valueOf(failure.getMessage()));
        try {
            if (stopping.await(millis, TimeUnit.MILLISECONDS)) {
                throw failure;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure;
        }
    }
}
