package org.solvencywatch.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicSetup;
import org.solvencywatch.wire.Unavailable;

/** The running topology with its gauges, from the creation of topics to a clean stop. */
public final class Pipeline implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

    private final Cluster cluster;
    private final PatientRegistry registry;
    private final Policy policy;
    private final MeterRegistry meters;
    private final StreamMetrics metrics;
    private final Health health;
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private volatile boolean closing;

    public Pipeline(Cluster cluster, RegistryClient registry, Policy policy, MeterRegistry meters, Health health) {
        this.cluster = cluster;
        this.registry = new PatientRegistry(registry, health);
        this.policy = policy;
        this.meters = meters;
        this.metrics = new StreamMetrics(meters);
        this.health = health;
    }

    /**
     * Returns once Streams is starting; {@link Health} tells when it is ready. It waits for a registry that is down.
     *
     * @param partitions for the topics that have to be created
     */
    public void start(Instance instance, int partitions) {
        Admin admin = cluster.admin();
        stops.push(() -> admin.close(Duration.ZERO));
        String application = StreamSettings.applicationId(cluster);

        TopicSetup setup = new TopicSetup(cluster, admin);
        int inputs = setup.ensure(Topic.FILINGS, partitions);
        for (Topic topic : Topic.values()) {
            setup.ensure(topic, partitions);
            setup.review(topic);
        }
        // Histories stay where they were first put, even if the filings topic is given more partitions later.
        OptionalInt stored = setup.partitionsOf(application + "-" + HistoryStore.NAME + "-changelog");
        int histories = stored.orElse(inputs);
        Group group = new Group(
                cluster,
                admin,
                StreamSettings.instanceId(cluster, instance.id()),
                policy.rules().version());
        if (stored.isPresent()) {
            requireOffsets(admin, group);
            group.removeFormerSelf();
        }
        Writers writers = Writers.of(topic -> registry.writer(topic, cluster));
        registry.offer(Topic.FILINGS, cluster);

        // State built from one cluster would be silently wrong against another.
        Path state = instance.stateDir()
                .resolve(cluster.answer(admin.describeCluster().clusterId()));
        Backlog backlog = new Backlog(policy.overdueWait());
        StateMemory memory = new StateMemory(instance.stateBytes(), histories + 1);
        stops.push(memory::close);
        Gauge.builder("solvency.state.memory.bytes", memory::used)
                .description("Memory of all RocksDB stores together")
                .register(meters);
        Shared shared = new Shared(policy, writers, metrics, backlog, group::isUnanimous, new RulesWalk.Pace());
        KafkaStreams streams = new KafkaStreams(
                WatchTopology.build(cluster, histories, registry, shared),
                StreamSettings.of(cluster, histories, state, group.memberName(), memory));
        stops.push(() -> streams.close(CLOSE_TIMEOUT));
        stops.push(new CommittedGauges(cluster, registry, meters, health)::close);
        stops.push(new LagGauges(cluster, admin, backlog, meters, health)::close);
        streams.setStateListener((now, before) -> follow(now));
        streams.setUncaughtExceptionHandler(this::respondTo);
        streams.start();
    }

    /** Taking every filing again over the stored histories would count them twice, and could make alerts flap. */
    private void requireOffsets(Admin admin, Group group) {
        TopicPartition totals = new TopicPartition(cluster.name(Topic.TOTALS), 0);
        // In this order, because another instance may be committing its first work.
        boolean hasWorked = cluster.answer(admin.listOffsets(Map.of(totals, OffsetSpec.latest()))
                                .partitionResult(totals))
                        .offset()
                > 0;
        if (hasWorked
                && !group.hasOffsets()
                && cluster.properties().keySet().stream().noneMatch(key -> key.endsWith("auto.offset.reset"))) {
            throw new Unavailable(
                    "the group " + StreamSettings.applicationId(cluster)
                            + " has stored histories but no offsets, so it is not known which filings are new; set the group's offsets, or give --kafka-property auto.offset.reset=earliest to take them all again");
        }
    }

    private void follow(KafkaStreams.State state) {
        switch (state) {
            case RUNNING -> health.clear(Health.Part.STREAMS);
            case CREATED, REBALANCING ->
                health.report(Health.Part.STREAMS, "partitions are being assigned and their state restored");
            case PENDING_SHUTDOWN, NOT_RUNNING, PENDING_ERROR ->
                health.report(Health.Part.STREAMS, "the service is stopping");
            case ERROR -> health.fail("Kafka Streams stopped");
        }
    }

    /**
     * A broker that was away for long is tried again. For anything else, skipping the record would lose a filing and a new
     * thread would meet it again: stop, and let that be seen.
     */
    private StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse respondTo(Throwable failure) {
        if (!closing
                && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(RetriableException.class::isInstance)) {
            LOG.warn("Going back to the last commit: {}", Unavailable.rootCause(failure));
            return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.REPLACE_THREAD;
        }
        if (!closing) {
            LOG.error("Kafka Streams failed", failure);
            health.fail("Kafka Streams stopped: " + Unavailable.rootCause(failure));
        }
        return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    /** Makes a {@link #start} that waits for the registry throw. For any thread. */
    public void stopWaiting() {
        closing = true;
        registry.stop();
    }

    @Override
    public void close() {
        stopWaiting();
        for (Runnable stop = stops.poll(); stop != null; stop = stops.poll()) {
            stop.run();
        }
    }
}
