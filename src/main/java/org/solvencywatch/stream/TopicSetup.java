package org.solvencywatch.stream;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.InternalTopic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;
import org.solvencywatch.wire.kafka.TopicCreator;
import org.solvencywatch.wire.kafka.TopicReviewer;
import org.solvencywatch.wire.kafka.TopicSpec;

/** Creates and checks the topics of a processor before it starts. Every step can be repeated. */
record TopicSetup(KafkaCluster cluster, Admin admin, ConsumerGroupClient group) {
    private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);

    /** Returns the number of partitions of the state. Missing topics get {@code partitions}. */
    int prepare(int partitions) {
        TopicCreator creator = new TopicCreator(cluster, admin);
        int inputs = creator.ensure(Topic.FILINGS, partitions);
        // The state keeps its first partition count, even if the filings topic is given more partitions later.
        var stored = creator.partitionsOf(InternalTopic.HISTORY_CHANGELOG.nameIn(cluster));
        int histories = stored.orElse(inputs);
        List<TopicSpec> topics = TopicSpec.all(cluster, partitions, histories).stream()
                .filter(topic -> !topic.name().equals(cluster.name(Topic.ACTIONS)))
                .toList();
        TopicReviewer reviewer = new TopicReviewer(cluster, admin);
        for (TopicSpec topic : topics) {
            creator.ensure(topic);
            reviewer.checkSettings(topic);
        }
        reviewer.checkReplicas(topics);
        try {
            // For a console that may not create topics. Processing does not need it.
            creator.ensure(Topic.ACTIONS, partitions);
        } catch (UnavailableException e) {
            LOG.debug("A console reports why the desk is off", e);
        }
        if (stored.isPresent()) {
            requireOffsets();
            try (ProcessingGroup processors = new ProcessingGroup(cluster, admin)) {
                processors
                        .deletedUnread()
                        .forEach(range -> LOG.warn(
                                "Kafka deleted {} before they were processed; send any filings among them again",
                                range));
            }
            group.removeOldMember();
        }
        return histories;
    }

    /** Without offsets, every filing would be processed again: counted twice, and alerts could flap. */
    private void requireOffsets() {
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
}
