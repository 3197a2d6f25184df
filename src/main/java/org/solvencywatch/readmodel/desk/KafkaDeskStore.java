package org.solvencywatch.readmodel.desk;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.ActionPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Keeps the desk on the actions topic: sends actions to it, and answers from the {@link ActionProjector} that reads it. */
public final class KafkaDeskStore implements DeskStore, AutoCloseable {
    /** How long a page waits for other consoles' actions. */
    private static final Duration BRIEF = Duration.ofSeconds(2);

    private static final Duration PATIENT = Duration.ofSeconds(15);

    private final ActionPublisher publisher;
    private final ActionProjector projector;
    private final Thread thread;
    private final Clock clock;

    public KafkaDeskStore(KafkaCluster cluster, RegistryClient registry, MeterRegistry meters, Clock clock) {
        Counter passedOver = Counter.builder("solvency.desk.passed.over")
                .description("Records on the actions topic that could not be read")
                .register(meters);
        this.publisher = new ActionPublisher(cluster, registry);
        this.projector = new ActionProjector(
                cluster, registry.lookup(cluster::subject), publisher::writer, passedOver::increment);
        this.thread = new Thread(projector, "desk-feed");
        this.clock = clock;
        Gauge.builder("solvency.desk.on", () -> projector.snapshot().problem() == null ? 1 : 0)
                .description("Whether portfolios and cases are available")
                .register(meters);
    }

    public void start() {
        thread.start();
    }

    /** Why it is not ready. A desk that is off is no such reason, since all else works without it. */
    public List<String> problems() {
        return thread.isAlive() && projector.isLoading() ? List.of(projector.whyBehind()) : List.of();
    }

    @Override
    public Snapshot current() {
        projector.awaitEnd(BRIEF);
        return projector.snapshot();
    }

    @Override
    public DeskState state() {
        return projector.lastComplete();
    }

    @Override
    public void awaitCurrent() {
        if (!projector.awaitEnd(PATIENT)) {
            throw new UnavailableException(projector.whyBehind());
        }
    }

    @Override
    public void record(Actor actor, List<? extends DeskChange> changes) {
        Instant now = clock.instant();
        Map<TopicPartition, Long> sent = publisher.send(changes.stream()
                .map(change -> new DeskAction(UUID.randomUUID().toString(), now, actor, change))
                .toList());
        if (!projector.awaitOffsets(sent, PATIENT)) {
            throw new UnavailableException("the change is saved, but does not show yet: " + projector.whyBehind());
        }
    }

    @Override
    public void close() {
        projector.stop();
        thread.interrupt();
        try {
            thread.join(PATIENT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        publisher.close();
    }
}
