package org.solvencywatch.wire.kafka;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.solvencywatch.wire.Topic;

/** The consumer group of the processors: its name, the topics of its two stages, and how far it has read them. */
public final class ProcessingGroup implements AutoCloseable {
    /** The name of the repartition between the stages. */
    public static final String BY_COMPANY = "by-company";

    /** How far a partition has been processed, and where it ends. */
    public record Offsets(long committed, long end) {
        public long lag() {
            return Math.max(0, end - committed);
        }
    }

    private final KafkaCluster cluster;
    private final Admin admin;

    private final EmptyRangeScanner scanner;

    public ProcessingGroup(KafkaCluster cluster, Admin admin) {
        this.cluster = cluster;
        this.admin = admin;
        this.scanner = new EmptyRangeScanner(cluster);
    }

    public static String idOf(KafkaCluster cluster) {
        return cluster.properties().getOrDefault("application.id", cluster.prefix() + "-watch");
    }

    /** The input of the second stage. That of the first is the filings topic. */
    public static String repartitionTopic(KafkaCluster cluster) {
        return InternalTopic.BY_COMPANY_REPARTITION.nameIn(cluster);
    }

    /** The partitions of both stages' inputs. The ends are read last, so no lag means that all before was processed. */
    public synchronized Map<TopicPartition, Offsets> offsets() {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (String topic : List.of(cluster.name(Topic.FILINGS), repartitionTopic(cluster))) {
            // A console can start before any processor has created the topics.
            IntStream.range(
                            0,
                            new TopicCreator(cluster, admin).partitionsOf(topic).orElse(0))
                    .forEach(partition -> wanted.put(new TopicPartition(topic, partition), OffsetSpec.latest()));
        }
        // Asking for all of the group's offsets would touch topics that a console has no right to.
        var only = new ListConsumerGroupOffsetsSpec().topicPartitions(wanted.keySet());
        var commits = cluster.await(
                admin.listConsumerGroupOffsets(Map.of(idOf(cluster), only)).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Offsets> sample = new HashMap<>();
        cluster.await(admin.listOffsets(wanted).all()).forEach((partition, end) -> {
            OffsetAndMetadata commit = commits.get(partition);
            sample.put(partition, new Offsets(commit == null ? 0 : commit.offset(), end.offset()));
        });
        return scanner.skipEmpty(sample);
    }

    @Override
    public synchronized void close() {
        scanner.close();
    }
}
