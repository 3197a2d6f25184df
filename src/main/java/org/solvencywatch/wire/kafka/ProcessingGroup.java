package org.solvencywatch.wire.kafka;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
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
        List<TopicPartition> inputs = inputs();
        Map<TopicPartition, Long> commits = commits(inputs);
        Map<TopicPartition, Offsets> sample = new HashMap<>();
        offsetsAt(OffsetSpec.latest(), inputs)
                .forEach((partition, end) ->
                        sample.put(partition, new Offsets(commits.getOrDefault(partition, 0L), end)));
        return scanner.skipEmpty(sample);
    }

    /** The ranges of offsets, in words, that Kafka has deleted though the group had not read them. */
    public List<String> deletedUnread() {
        List<TopicPartition> inputs = inputs();
        // Read before the commits, since a running processor deletes what it has committed.
        Map<TopicPartition, Long> starts = offsetsAt(OffsetSpec.earliest(), inputs);
        List<String> ranges = new ArrayList<>();
        commits(inputs).forEach((partition, committed) -> {
            long start = starts.getOrDefault(partition, 0L);
            if (committed < start) {
                ranges.add("offsets " + committed + " to " + (start - 1) + " of " + partition);
            }
        });
        return ranges;
    }

    private List<TopicPartition> inputs() {
        TopicCreator topics = new TopicCreator(cluster, admin);
        // A console can start before any processor has created the topics.
        return Stream.of(cluster.name(Topic.FILINGS), repartitionTopic(cluster))
                .flatMap(topic -> IntStream.range(0, topics.partitionsOf(topic).orElse(0))
                        .mapToObj(partition -> new TopicPartition(topic, partition)))
                .toList();
    }

    private Map<TopicPartition, Long> commits(List<TopicPartition> partitions) {
        // Asking for all of the group's offsets would touch topics that a console has no right to.
        var only = new ListConsumerGroupOffsetsSpec().topicPartitions(partitions);
        Map<TopicPartition, Long> commits = new HashMap<>();
        cluster.await(admin.listConsumerGroupOffsets(Map.of(idOf(cluster), only))
                        .partitionsToOffsetAndMetadata())
                .forEach((partition, commit) -> {
                    if (commit != null) {
                        commits.put(partition, commit.offset());
                    }
                });
        return commits;
    }

    private Map<TopicPartition, Long> offsetsAt(OffsetSpec place, List<TopicPartition> partitions) {
        var found = cluster.await(admin.listOffsets(partitions.stream().collect(toMap(each -> each, each -> place)))
                .all());
        return found.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, each -> each.getValue().offset()));
    }

    @Override
    public synchronized void close() {
        scanner.close();
    }
}
