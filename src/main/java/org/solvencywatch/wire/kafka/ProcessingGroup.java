package org.solvencywatch.wire.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.Topic;

/** The consumer group of the processors: its name, the topics of its two stages, and how far it has read them. */
public final class ProcessingGroup implements AutoCloseable {
    /** The name of the repartition between the stages. */
    public static final String BY_COMPANY = "by-company";

    private static final Duration STALL = Duration.ofSeconds(2);
    private static final Duration PROBE = Duration.ofMillis(300);

    /** How far a partition has been processed, and where it ends. */
    public record Offsets(long committed, long end) {
        public long lag() {
            return Math.max(0, end - committed);
        }
    }

    private final KafkaCluster cluster;
    private final Admin admin;

    private final Map<TopicPartition, Offsets> foundEmpty = new HashMap<>();
    private final Map<TopicPartition, Offsets> foundWaiting = new HashMap<>();
    private final Map<TopicPartition, Offsets> last = new HashMap<>();
    private final Map<TopicPartition, Long> movedAt = new HashMap<>();
    private @Nullable KafkaConsumer<byte[], byte[]> prober;

    public ProcessingGroup(KafkaCluster cluster, Admin admin) {
        this.cluster = cluster;
        this.admin = admin;
    }

    public static String idOf(KafkaCluster cluster) {
        return cluster.properties().getOrDefault("application.id", cluster.prefix() + "-watch");
    }

    /** The input of the second stage. That of the first is the filings topic. */
    public static String repartitionTopic(KafkaCluster cluster) {
        return idOf(cluster) + "-" + BY_COMPANY + "-repartition";
    }

    /** The partitions of both stages' inputs. The ends are read last, so no lag means that all before was processed. */
    public synchronized Map<TopicPartition, Offsets> offsets() {
        var commits =
                cluster.await(admin.listConsumerGroupOffsets(idOf(cluster)).partitionsToOffsetAndMetadata());
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (String topic : List.of(cluster.name(Topic.FILINGS), repartitionTopic(cluster))) {
            // Streams creates its own topic a moment after it starts.
            IntStream.range(
                            0,
                            new TopicCreator(cluster, admin).partitionsOf(topic).orElse(0))
                    .forEach(partition -> wanted.put(new TopicPartition(topic, partition), OffsetSpec.latest()));
        }
        Map<TopicPartition, Offsets> sample = new HashMap<>();
        cluster.await(admin.listOffsets(wanted).all()).forEach((partition, end) -> {
            OffsetAndMetadata commit = commits.get(partition);
            sample.put(partition, new Offsets(commit == null ? 0 : commit.offset(), end.offset()));
        });
        sample.replaceAll((partition, now) -> isStalled(partition, now) && now.lag() > 0 && isEmpty(partition, now)
                ? new Offsets(now.end(), now.end())
                : now);
        return sample;
    }

    private boolean isStalled(TopicPartition partition, Offsets now) {
        if (!now.equals(last.put(partition, now))) {
            movedAt.put(partition, System.nanoTime());
        }
        return System.nanoTime() - requireNonNull(movedAt.get(partition)) >= STALL.toNanos();
    }

    /**
     * Whether the offsets between the two hold no record: only markers, aborted transactions or deleted records.
     * Streams commits only after a record, so such a lag would never fall.
     */
    private boolean isEmpty(TopicPartition partition, Offsets range) {
        if (range.equals(foundEmpty.get(partition)) || range.equals(foundWaiting.get(partition))) {
            return range.equals(foundEmpty.get(partition));
        }
        try {
            if (prober == null) {
                prober = cluster.consumer();
            }
            prober.assign(List.of(partition));
            prober.seek(partition, range.committed());
            long started = System.nanoTime();
            while (System.nanoTime() - started < PROBE.toNanos()) {
                if (!prober.poll(Duration.ofMillis(20)).isEmpty()) {
                    foundWaiting.put(partition, range);
                    return false;
                }
                if (prober.position(partition, PROBE) >= range.end()) {
                    foundEmpty.put(partition, range);
                    return true;
                }
            }
        } catch (AuthorizationException e) {
            foundWaiting.put(partition, range);
        } catch (KafkaException e) {
            // The plain lag stands, and the next sample tries again.
        }
        return false;
    }

    @Override
    public synchronized void close() {
        if (prober != null) {
            prober.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
