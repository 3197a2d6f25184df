package org.solvencywatch.wire.kafka;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.wire.Topic;

/** On a real broker with a policy. */
@Timeout(120)
class TopicCreatorTest {
    private static EmbeddedBroker broker;
    private static Admin admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        broker = new EmbeddedBroker(folder, LoopbackPorts.freePort(0), HostedTopicPolicy.BROKER_PROPERTIES);
        admin = cluster("any", Map.of()).admin();
    }

    @AfterAll
    static void stop() {
        admin.close();
        broker.close();
    }

    private static KafkaCluster cluster(String prefix, Map<String, Map<String, String>> overrides) {
        return new KafkaCluster(broker.bootstrapServers(), prefix, Map.of(), new TopicOverrides(overrides));
    }

    private static String settingsOf(String name) throws Exception {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, name);
        return admin.describeConfigs(List.of(topic)).all().get().get(topic).entries().stream()
                .filter(each -> each.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                .map(each -> each.name() + "=" + each.value())
                .sorted()
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            open       | .sectors                     | cleanup.policy=compact compression.type=uncompressed segment.bytes=4194304
            cloud      | .sectors                     | cleanup.policy=compact segment.bytes=52428800
            cloud      | .alerts                      | cleanup.policy=delete retention.bytes=-1 retention.ms=-1
            serverless | .totals                      | cleanup.policy=compact compression.type=uncompressed
            serverless | .assessments                 | cleanup.policy=compact
            serverless | -watch-by-company-repartition | cleanup.policy=delete message.timestamp.type=CreateTime retention.ms=-1
            finite     | .filings                     | cleanup.policy=delete message.timestamp.type=LogAppendTime retention.bytes=-1
            """)
    void aTopicGetsAllTheSettingsThatTheClusterAllows(String prefix, String rest, String settings) throws Exception {
        KafkaCluster cluster = cluster(prefix, Map.of());
        TopicSpec topic = TopicSpec.all(cluster, 2).stream()
                .filter(each -> each.name().equals(prefix + rest))
                .findFirst()
                .orElseThrow();
        new TopicCreator(cluster, admin).ensure(topic);
        assertThat(settingsOf(topic.name())).isEqualTo(settings);
    }

    @Test
    void everySettingThatCanBeGivenUpHasItsCost() {
        for (TopicSpec topic : TopicSpec.all(cluster("any", Map.of()), 1)) {
            List<Map<String, String>> fallbacks = TopicFallbacks.of(topic);
            Map<String, String> least = fallbacks.get(fallbacks.size() - 1);
            assertThat(least.values()).isSubsetOf("compact");
            assertThat(TopicFallbacks.costsOf(topic, least))
                    .hasSize(topic.settings().size() - least.size());
        }
    }

    @Test
    void compactionAndTheOperatorsSettingsAreNeverGivenUp() {
        KafkaCluster uncompacted = cluster("uncompacted", Map.of());
        assertThatThrownBy(() -> new TopicCreator(uncompacted, admin)
                        .ensure(TopicSpec.of(uncompacted, InternalTopic.HISTORY_CHANGELOG, 1)))
                .hasMessageContainingAll(
                        "cannot create the topic uncompacted-watch-history-changelog",
                        "--topic-setting",
                        "not on this cluster");
        KafkaCluster cloud = cluster("cloud", Map.of("warnings", Map.of("compression.type", "gzip")));
        assertThatThrownBy(() -> new TopicCreator(cloud, admin).ensure(Topic.WARNINGS, 1))
                .hasMessageContaining("not on this cluster");
    }

    @Test
    void theOperatorsSettingsBeatTheServices() throws Exception {
        KafkaCluster cluster = cluster(
                "own",
                Map.of(
                        "all", Map.of("min.insync.replicas", "1", "retention.ms", "5000000"),
                        "alerts", Map.of("retention.ms", "7000000", "compression.type", "", "partitions", "3")));
        assertThat(new TopicCreator(cluster, admin).ensure(Topic.ALERTS, 1)).isEqualTo(3);
        assertThat(settingsOf("own.alerts"))
                .isEqualTo("cleanup.policy=delete min.insync.replicas=1 retention.bytes=-1 retention.ms=7000000");
    }

    @Test
    void aCompactedRepartitionTopicIsRefused() {
        KafkaCluster cluster = cluster("lossy", Map.of("by-company-repartition", Map.of("cleanup.policy", "compact")));
        TopicSpec topic = TopicSpec.of(cluster, InternalTopic.BY_COMPANY_REPARTITION, 1);
        new TopicCreator(cluster, admin).ensure(topic);
        assertThatThrownBy(() -> new TopicReviewer(cluster, admin).checkSettings(topic))
                .hasMessageContaining("set cleanup.policy=delete");
    }

    @Test
    void filingsThatRetentionDeletedBeforeTheyWereProcessedAreNamed() throws Exception {
        KafkaCluster cluster = cluster("finite-away", Map.of());
        new TopicCreator(cluster, admin).ensure(Topic.FILINGS, 1);
        TopicPartition filings = new TopicPartition("finite-away.filings", 0);
        try (var producer = cluster.producer();
                var group = new ProcessingGroup(cluster, admin)) {
            for (int i = 0; i < 5; i++) {
                producer.send(new ProducerRecord<>(filings.topic(), new byte[1]))
                        .get();
            }
            admin.alterConsumerGroupOffsets(ProcessingGroup.idOf(cluster), Map.of(filings, new OffsetAndMetadata(2)))
                    .all()
                    .get();
            admin.deleteRecords(Map.of(filings, RecordsToDelete.beforeOffset(2)))
                    .all()
                    .get();
            assertThat(group.deletedUnread()).isEmpty();
            admin.deleteRecords(Map.of(filings, RecordsToDelete.beforeOffset(4)))
                    .all()
                    .get();
            assertThat(group.deletedUnread()).containsExactly("offsets 2 to 3 of finite-away.filings-0");
        }
    }
}
