package org.solvencywatch.stream.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;

/**
 * Gauges of each stage's committed lag. It asks the broker, because a consumer's own lag metric stops updating when its
 * thread is stuck, which is just when lag matters.
 */
public final class LagGauges implements AutoCloseable {
    /** The consumer group, and the input topic of each stage by its label in the metric. */
    public record Stages(String group, Map<String, String> topics) {}

    private final Map<String, Double> lagByTopic = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "lag-gauges"));
    private final KafkaCluster cluster;
    private final Admin admin;
    private final Stages stages;
    private final Clock clock;
    private final BacklogTracker backlog;
    private final ServiceHealth health;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    public LagGauges(
            KafkaCluster cluster,
            Admin admin,
            Stages stages,
            BacklogTracker backlog,
            MeterRegistry meters,
            ServiceHealth health,
            Clock clock) {

        this.cluster = cluster;
        this.admin = admin;
        this.stages = stages;
        this.clock = clock;
        this.backlog = backlog;
        this.health = health;
        stages.topics()
                .forEach((stage, topic) -> Gauge.builder(
                                "solvency.lag.records", () -> lagByTopic.getOrDefault(topic, Double.NaN))
                        .description(
                                "Records that wait for a stage, over all instances; NaN while the broker does not answer")
                        .tag("stage", stage)
                        .register(meters));
        timer.scheduleWithFixedDelay(this::measure, 0, 1, TimeUnit.SECONDS);
    }

    private void measure() {
        try {
            Map<TopicPartition, OffsetAndMetadata> offsets =
                    cluster.await(admin.listConsumerGroupOffsets(stages.group()).partitionsToOffsetAndMetadata());
            health.clear(ServiceHealth.Component.BROKER);
            Map<TopicPartition, BacklogTracker.Offsets> progress = new HashMap<>();
            for (String topic : stages.topics().values()) {
                Map<TopicPartition, BacklogTracker.Offsets> partitions = progress(topic, offsets);
                lagByTopic.put(topic, (double) partitions.values().stream()
                        .mapToLong(BacklogTracker.Offsets::lag)
                        .sum());
                progress.putAll(partitions);
            }
            backlog.observe(progress, clock.millis());
        } catch (RuntimeException e) {
            lagByTopic.clear();
            health.report(ServiceHealth.Component.BROKER, String.valueOf(e.getMessage()));
        }
    }

    private Map<TopicPartition, BacklogTracker.Offsets> progress(
            String topic, Map<TopicPartition, OffsetAndMetadata> offsets) {
        // Streams creates its own topic a moment after it starts.
        int partitions = new TopicCreator(cluster, admin).partitionsOf(topic).orElse(0);
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (int partition = 0; partition < partitions; partition++) {
            wanted.put(new TopicPartition(topic, partition), OffsetSpec.latest());
        }
        Map<TopicPartition, BacklogTracker.Offsets> progress = new HashMap<>();
        for (var end : cluster.await(admin.listOffsets(wanted).all()).entrySet()) {
            OffsetAndMetadata committed = offsets.get(end.getKey());
            progress.put(
                    end.getKey(),
                    new BacklogTracker.Offsets(
                            committed == null ? 0 : committed.offset(),
                            end.getValue().offset()));
        }
        return progress;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
