package org.solvencywatch.web.filings;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.readmodel.projection.Backlog;
import org.solvencywatch.readmodel.projection.BacklogSampler;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Sends the console's filings to Kafka. It connects at the first, so that the console can start while Kafka is away. */
public final class KafkaFilingSender implements FilingSender, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final KafkaCluster cluster;
    private final RegistryClient registry;
    private final BacklogSampler backlogs;
    private @Nullable FilingPublisher publisher;

    public KafkaFilingSender(KafkaCluster cluster, RegistryClient registry, BacklogSampler backlogs) {
        this.cluster = cluster;
        this.registry = registry;
        this.backlogs = backlogs;
    }

    @Override
    public FilingSender.Batch newBatch() {
        FilingPublisher.Batch batch = publisher().newBatch();
        return new FilingSender.Batch() {
            private boolean sent;

            @Override
            public void send(CompanyId company, RawFiling filing) {
                batch.send(company, filing);
                sent = true;
            }

            @Override
            public void flush() {
                batch.flush();
                if (sent) {
                    backlogs.filingsSent();
                }
            }
        };
    }

    @Override
    public Effect await(BooleanSupplier shown) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        do {
            // Sampled first, so that a change cannot arrive between the two looks and be taken for missing.
            boolean drained = isDrained(backlogs.freshStatus());
            if (shown.getAsBoolean()) {
                return Effect.SHOWN;
            }
            if (drained) {
                return Effect.MISSING;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        } while (System.nanoTime() < deadline);
        return Effect.PENDING;
    }

    /** Stricter than having caught up, which lets a steady feed have records in flight. */
    private static boolean isDrained(PipelineStatus status) {
        Backlog filings = status.filings();
        return status.caughtUp()
                && filings != null
                && filings.waiting() == 0
                && status.events().waiting() == 0;
    }

    private synchronized FilingPublisher publisher() {
        if (publisher == null) {
            publisher = new FilingPublisher(cluster, registry);
        }
        return publisher;
    }

    @Override
    public synchronized void close() {
        if (publisher != null) {
            publisher.close();
        }
    }
}
