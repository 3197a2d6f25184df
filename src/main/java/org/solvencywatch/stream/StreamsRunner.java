package org.solvencywatch.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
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
import org.solvencywatch.stream.processor.CommitPace;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.stream.processor.ProcessorDependencies;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Creates the topics, starts Kafka Streams and its gauges, and stops them. */
public final class StreamsRunner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsRunner.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration FAILOVER_WAIT = Duration.ofMinutes(1);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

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
        this.registry = new RetryingRegistry(registry, cluster, health);
        this.clock = clock;
        this.meters = meters;
        this.metrics = new StreamMetrics(meters);
        this.health = health;
    }

    /** Creates missing topics with so many partitions, waits for the registry, and returns as Streams starts. */
    public void start(InstanceConfig instance, ProcessingOptions options, int partitions) {
        Admin admin = cluster.admin();
        closers.push(() -> admin.close(Duration.ZERO));
        // State built from one cluster would be silently wrong against another.
        Path state = instance.stateDir()
                .resolve(cluster.await(admin.describeCluster().clusterId()));
        String instanceId = StreamsProperties.instanceId(cluster, instance.id());
        var group = new ConsumerGroupClient(
                cluster, admin, instanceId, options.rules().version());
        int histories = prepareTopics(new TopicSetup(cluster, admin, group), partitions);
        OutputSerdes serdes = OutputSerdes.of(registry::writer, options);
        registry.registerIfPossible(Topic.FILINGS);

        BacklogTracker backlog = new BacklogTracker(options.overdueWait());
        RocksDbMemory memory = new RocksDbMemory(instance.stateBytes(), histories + 1);
        closers.push(memory::close);
        Gauge.builder("solvency.state.memory.bytes", memory::used)
                .description("Memory of all RocksDB stores together")
                .register(meters);
        var throttle = new BackgroundReassessor.Throttle();
        CommitPace pace = new CommitPace(clock);
        var shared = new ProcessorDependencies(
                options, registry, metrics, backlog, group::allHaveSameRules, throttle, pace, clock);
        KafkaStreams streams = new KafkaStreams(
                FilingTopology.build(cluster, histories, serdes, shared),
                StreamsProperties.of(cluster, Math.min(instance.cores(), histories), state, group.memberName(), memory),
                new StreamsClientSupplier(pace));
        closers.push(() -> streams.close(CLOSE_TIMEOUT));
        closers.push(new TotalsGauges(cluster, registry, meters, health)::close);
        closers.push(new LagGauges(cluster, admin, backlog, meters, health, clock)::close);
        streams.setStateListener((now, before) -> onStateChange(now));
        streams.setUncaughtExceptionHandler(this::onUncaught);
        streams.start();
    }

    /** The cluster has answered, so a time-out now is most likely a lost broker whose partitions are being moved. */
    private int prepareTopics(TopicSetup setup, int partitions) {
        for (long began = System.nanoTime(); ; LockSupport.parkNanos(RETRY_PAUSE.toNanos())) {
            try {
                return setup.prepare(partitions);
            } catch (UnavailableException e) {
                if (closing
                        || !UnavailableException.isRetriable(e)
                        || System.nanoTime() - began > FAILOVER_WAIT.toNanos()) {
                    throw e;
                }
                LOG.warn("Waiting: {}", e.getMessage());
            }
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
     * Replaces the thread after a retriable broker failure or a lost transaction. Anything else stops the service:
     * skipping the record would lose a filing, and a new thread would fail on it again.
     */
    private StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse onUncaught(Throwable failure) {
        if (!closing && (UnavailableException.isRetriable(failure) || TransactionFailures.isLost(failure))) {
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
