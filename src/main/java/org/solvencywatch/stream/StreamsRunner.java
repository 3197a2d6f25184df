package org.solvencywatch.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Deque;
import java.util.EnumSet;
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
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.stream.metrics.LagGauges;
import org.solvencywatch.stream.metrics.ServiceHealth;
import org.solvencywatch.stream.metrics.StreamMetrics;
import org.solvencywatch.stream.metrics.TotalsGauges;
import org.solvencywatch.stream.processor.BackgroundReassessor;
import org.solvencywatch.stream.processor.HistoryStore;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.stream.processor.ProcessorDependencies;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;
import org.solvencywatch.wire.kafka.TopicCreator;
import org.solvencywatch.wire.registry.RegistryClient;

/** Creates the topics, starts Kafka Streams and its gauges, and stops them. */
public final class StreamsRunner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsRunner.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

    private final KafkaCluster cluster;
    private final RetryingRegistry registry;
    private final Clock clock;
    private final MeterRegistry meters;
    private final StreamMetrics metrics;
    private final ServiceHealth health;
    private final Deque<Runnable> closers = new ConcurrentLinkedDeque<>();
    private volatile boolean closing;

    public StreamsRunner(
            KafkaCluster cluster, RegistryClient registry, MeterRegistry meters, ServiceHealth health, Clock clock) {
        this.cluster = cluster;
        this.registry = new RetryingRegistry(registry, health);
        this.clock = clock;
        this.meters = meters;
        this.metrics = new StreamMetrics(meters);
        this.health = health;
    }

    /** Creates missing topics with so many partitions, waits for the registry, and returns as Streams starts. */
    public void start(InstanceConfig instance, ProcessingOptions options, int partitions) {
        Admin admin = cluster.admin();
        closers.push(() -> admin.close(Duration.ZERO));
        String application = ProcessingGroup.idOf(cluster);

        TopicCreator setup = new TopicCreator(cluster, admin);
        int inputs = setup.ensure(Topic.FILINGS, partitions);
        for (Topic topic : EnumSet.complementOf(EnumSet.of(Topic.ACTIONS))) {
            setup.ensure(topic, partitions);
            setup.checkSettings(topic);
        }
        try {
            // For a console that may not create topics. Processing does not need it.
            setup.ensure(Topic.ACTIONS, partitions);
        } catch (UnavailableException e) {
            LOG.debug("A console reports why the desk is off", e);
        }
        // The state keeps its first partition count, even if the filings topic is given more partitions later.
        OptionalInt stored = setup.partitionsOf(application + "-" + HistoryStore.NAME + "-changelog");
        int histories = stored.orElse(inputs);
        String instanceId = StreamsProperties.instanceId(cluster, instance.id());
        String rulesVersion = options.rules().version();
        var group = new ConsumerGroupClient(cluster, admin, instanceId, rulesVersion);
        if (stored.isPresent()) {
            requireOffsets(admin, group);
            group.removeOldMember();
        }
        OutputSerdes serdes = OutputSerdes.of(topic -> registry.writer(topic, cluster), options);
        registry.registerIfPossible(Topic.FILINGS, cluster);

        // State built from one cluster would be silently wrong against another.
        Path state = instance.stateDir()
                .resolve(cluster.await(admin.describeCluster().clusterId()));
        BacklogTracker backlog = new BacklogTracker(options.overdueWait());
        RocksDbMemory memory = new RocksDbMemory(instance.stateBytes(), histories + 1);
        closers.push(memory::close);
        Gauge.builder("solvency.state.memory.bytes", memory::used)
                .description("Memory of all RocksDB stores together")
                .register(meters);
        var throttle = new BackgroundReassessor.Throttle();
        var shared = new ProcessorDependencies(
                options, registry, metrics, backlog, group::allHaveSameRules, throttle, clock);
        KafkaStreams streams = new KafkaStreams(
                FilingTopology.build(cluster, histories, serdes, shared),
                StreamsProperties.of(cluster, histories, state, group.memberName(), memory));
        closers.push(() -> streams.close(CLOSE_TIMEOUT));
        closers.push(new TotalsGauges(cluster, registry, meters, health)::close);
        closers.push(new LagGauges(cluster, admin, backlog, meters, health, clock)::close);
        streams.setStateListener((now, before) -> onStateChange(now));
        streams.setUncaughtExceptionHandler(this::onUncaught);
        streams.start();
    }

    /** Without offsets, every filing would be processed again: counted twice, and alerts could flap. */
    private void requireOffsets(Admin admin, ConsumerGroupClient group) {
        TopicPartition totals = new TopicPartition(cluster.name(Topic.TOTALS), 0);
        // Read before the group's offsets, because another instance may be making its first commit.
        boolean hasWorked = cluster.await(admin.listOffsets(Map.of(totals, OffsetSpec.latest()))
                                .partitionResult(totals))
                        .offset()
                > 0;
        if (hasWorked
                && !group.hasOffsets()
                && cluster.properties().keySet().stream().noneMatch(key -> key.endsWith("auto.offset.reset"))) {
            throw new UnavailableException(
                    "the group " + ProcessingGroup.idOf(cluster)
                            + " has stored histories but no offsets, so it is not known which filings are new; set the group's offsets, or give --kafka-property auto.offset.reset=earliest to take them all again");
        }
    }

    private void onStateChange(KafkaStreams.State state) {
        switch (state) {
            case RUNNING -> health.clear(ServiceHealth.Component.STREAMS);
            case CREATED, REBALANCING ->
                health.report(
                        ServiceHealth.Component.STREAMS, "partitions are being assigned and their state restored");
            case PENDING_SHUTDOWN, NOT_RUNNING, PENDING_ERROR ->
                health.report(ServiceHealth.Component.STREAMS, "the service is stopping");
            case ERROR -> health.fail("Kafka Streams stopped");
        }
    }

    /**
     * Replaces the thread after a retriable broker failure. Anything else stops the service: skipping the record would
     * lose a filing, and a new thread would fail on it again.
     */
    private StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse onUncaught(Throwable failure) {
        if (!closing
                && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(RetriableException.class::isInstance)) {
            LOG.warn("Going back to the last commit: {}", UnavailableException.rootCause(failure));
            return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.REPLACE_THREAD;
        }
        if (!closing) {
            LOG.error("Kafka Streams failed", failure);
            health.fail("Kafka Streams stopped: " + UnavailableException.rootCause(failure));
        }
        return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    /** Makes a {@link #start} that is waiting for the registry throw. Any thread can call it. */
    public void stopWaiting() {
        closing = true;
        registry.stop();
    }

    @Override
    public void close() {
        stopWaiting();
        for (Runnable closer = closers.poll(); closer != null; closer = closers.poll()) {
            closer.run();
        }
    }
}
