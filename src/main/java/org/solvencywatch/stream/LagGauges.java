package org.solvencywatch.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicSetup;

/**
 * How far committed work is behind each stage's input. The broker is asked, because a consumer's own figure stands
 * still when its thread does, which is just when lag matters.
 */
final class LagGauges implements AutoCloseable {
    private final Map<String, Double> lagByTopic = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "lag-gauges"));
    private final Cluster cluster;
    private final Admin admin;
    private final String group;
    private final List<String> topics;
    private final Backlog backlog;
    private final Health health;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    LagGauges(Cluster cluster, Admin admin, Backlog backlog, MeterRegistry meters, Health health) {

        this.cluster = cluster;
        this.admin = admin;
        this.group = StreamSettings.applicationId(cluster);
        Map<String, String> topicByStage = Map.of(
                "check",
                cluster.name(Topic.FILINGS),
                "monitor",
                group + "-" + WatchTopology.BY_COMPANY + "-repartition");
        this.topics = List.copyOf(topicByStage.values());
        this.backlog = backlog;
        this.health = health;
        topicByStage.forEach((stage, topic) -> Gauge.builder(
                        "solvency.lag.records", () -> lagByTopic.getOrDefault(topic, Double.NaN))
                .description("Records that wait for a stage, over all instances; NaN while the broker does not answer")
                .tag("stage", stage)
                .register(meters));
        timer.scheduleWithFixedDelay(this::measure, 0, 1, TimeUnit.SECONDS);
    }

    private void measure() {
        try {
            Map<TopicPartition, OffsetAndMetadata> done =
                    cluster.answer(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
            health.clear(Health.Part.BROKER);
            Map<TopicPartition, Backlog.Progress> progress = new HashMap<>();
            for (String topic : topics) {
                Map<TopicPartition, Backlog.Progress> partitions = progress(topic, done);
                lagByTopic.put(topic, (double) partitions.values().stream()
                        .mapToLong(Backlog.Progress::lag)
                        .sum());
                progress.putAll(partitions);
            }
            backlog.observe(progress, System.currentTimeMillis());
        } catch (RuntimeException e) {
            lagByTopic.clear();
            health.report(Health.Part.BROKER, String.valueOf(e.getMessage()));
        }
    }

    private Map<TopicPartition, Backlog.Progress> progress(String topic, Map<TopicPartition, OffsetAndMetadata> done) {
        // Streams creates its own topic a moment after it starts.
        int partitions = new TopicSetup(cluster, admin).partitionsOf(topic).orElse(0);
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (int partition = 0; partition < partitions; partition++) {
            wanted.put(new TopicPartition(topic, partition), OffsetSpec.latest());
        }
        Map<TopicPartition, Backlog.Progress> progress = new HashMap<>();
        for (var end : cluster.answer(admin.listOffsets(wanted).all()).entrySet()) {
            OffsetAndMetadata committed = done.get(end.getKey());
            progress.put(
                    end.getKey(),
                    new Backlog.Progress(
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
