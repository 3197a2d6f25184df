package org.solvencywatch.stream.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/**
 * Gauges of each stage's committed lag. It asks the broker, because a consumer's own lag metric stops updating when its
 * thread is stuck, which is just when lag matters.
 */
public final class LagGauges implements AutoCloseable {
    private final Map<String, Double> lagByTopic = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "lag-gauges"));
    private final ProcessingGroup group;
    private final Map<String, String> topicByStage;
    private final Clock clock;
    private final BacklogTracker backlog;
    private final ServiceHealth health;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    public LagGauges(
            KafkaCluster cluster,
            Admin admin,
            BacklogTracker backlog,
            MeterRegistry meters,
            ServiceHealth health,
            Clock clock) {

        this.group = new ProcessingGroup(cluster, admin);
        this.topicByStage =
                Map.of("check", cluster.name(Topic.FILINGS), "monitor", ProcessingGroup.repartitionTopic(cluster));
        this.clock = clock;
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
            Map<TopicPartition, ProcessingGroup.Offsets> progress = group.offsets();
            health.clear(ServiceHealth.Component.BROKER);
            for (String topic : topicByStage.values()) {
                lagByTopic.put(topic, (double) progress.entrySet().stream()
                        .filter(partition -> partition.getKey().topic().equals(topic))
                        .mapToLong(partition -> partition.getValue().lag())
                        .sum());
            }
            backlog.observe(progress, clock.millis());
        } catch (RuntimeException e) {
            lagByTopic.clear();
            health.report(ServiceHealth.Component.BROKER, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        group.close();
    }
}
