package org.solvencywatch.stream;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.Schema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.stream.metrics.ServiceHealth;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Retries registry calls until they succeed. The caller blocks, so no offset is committed past its record. */
final class RetryingRegistry implements SchemaLookup {
    private static final Logger LOG = LoggerFactory.getLogger(RetryingRegistry.class);
    private static final long FIRST_PAUSE_MS = 100;
    private static final long LONGEST_PAUSE_MS = 2000;

    /** One try at a call to the registry. */
    private interface Attempt<T, E extends Exception> {
        T run() throws E;
    }

    private final RegistryClient registry;
    private final SchemaLookup schemas;
    private final KafkaCluster cluster;
    private final ServiceHealth health;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final AtomicInteger waiting = new AtomicInteger();

    RetryingRegistry(RegistryClient registry, KafkaCluster cluster, ServiceHealth health) {
        this.cluster = cluster;
        this.registry = registry;
        this.schemas = registry.lookup(cluster::subject);
        this.health = health;
    }

    @Override
    public Schema find(Topic topic, SchemaId id) throws BadRecordException {
        return retry(() -> schemas.find(topic, id));
    }

    EventWriter writer(Topic topic) {
        return retry(() -> new EventWriter(registry.register(cluster.subject(topic), topic.schema())));
    }

    /** Registers a schema for producers to find. A failure is only logged, since the service does not need it. */
    void registerIfPossible(Topic topic) {
        try {
            registry.register(cluster.subject(topic), topic.schema());
        } catch (UnavailableException e) {
            LOG.warn("Going on without it: {}", e.getMessage());
        }
    }

    /** Makes every waiting call throw. */
    void stop() {
        stopping.countDown();
    }

    private <T, E extends Exception> T retry(Attempt<T, E> attempt) throws E {
        boolean failed = false;
        try {
            for (long pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
                try {
                    return attempt.run();
                } catch (UnavailableException e) {
                    if (!failed) {
                        failed = true;
                        waiting.incrementAndGet();
                        LOG.warn("Waiting: {}", e.getMessage());
                    }
                    backOff(e, pause);
                }
            }
        } finally {
            if (failed && waiting.decrementAndGet() == 0 && stopping.getCount() > 0) {
                health.clear(ServiceHealth.Component.REGISTRY);
                LOG.info("The schema registry answers again");
            }
        }
    }

    private void backOff(UnavailableException failure, long millis) {
        health.report(ServiceHealth.Component.REGISTRY, String.valueOf(failure.getMessage()));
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
