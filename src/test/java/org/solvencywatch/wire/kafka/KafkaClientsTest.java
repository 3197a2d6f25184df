package org.solvencywatch.wire.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** On a real broker. Each test has a topic prefix of its own. */
@Timeout(120)
class KafkaClientsTest {
    private static EmbeddedBroker broker;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        broker = new EmbeddedBroker(folder, LoopbackPorts.freePort(0));
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    private static KafkaCluster cluster(String prefix) {
        return new KafkaCluster(broker.bootstrapServers(), prefix, Map.of());
    }

    @Test
    void aCompactedRejectedTopicIsRefused() throws Exception {
        KafkaCluster cluster = cluster("compacted");
        try (Admin admin = cluster.admin()) {
            admin.createTopics(List.of(new NewTopic("compacted.rejected", 2, (short) 1)
                            .configs(Map.of("cleanup.policy", "compact"))))
                    .all()
                    .get();
            TopicCreator topics = new TopicCreator(cluster, admin);

            assertThat(topics.ensure(Topic.REJECTED, 5))
                    .as("an existing topic is not altered")
                    .isEqualTo(2);
            assertThatThrownBy(() ->
                            new TopicReviewer(cluster, admin).checkSettings(TopicSpec.of(cluster, Topic.REJECTED, 5)))
                    .hasMessageContaining("set cleanup.policy=delete");
        }
    }

    @Test
    void aTopicThatCannotBeCreatedIsNamedWithTheBrokersReason() {
        KafkaCluster cluster = new KafkaCluster(broker.bootstrapServers(), "wide", Map.of("replication.factor", "3"));
        try (Admin admin = cluster.admin()) {
            assertThatThrownBy(() -> new TopicCreator(cluster, admin).ensure(Topic.ALERTS, 1))
                    .hasMessageContainingAll("cannot create the topic wide.alerts", "replicat");
        }
    }

    @Test
    void aMissingTopicIsNamed() {
        assertThatThrownBy(() -> new CommittedConsumer(cluster("absent"), Topic.ALERTS, true))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("there is no topic absent.alerts");
    }

    @Test
    void aConsumerCanStartAtTheEndAndKnowsWhatCameLater() throws Exception {
        KafkaCluster cluster = cluster("late");
        try (Admin admin = cluster.admin();
                var producer = cluster.producer()) {
            new TopicCreator(cluster, admin).ensure(Topic.ALERTS, 1);
            producer.send(new ProducerRecord<>("late.alerts", new byte[] {1})).get();
            try (var consumer = new CommittedConsumer(cluster, Topic.ALERTS, false)) {
                producer.send(new ProducerRecord<>("late.alerts", new byte[] {2}))
                        .get();
                var records = consumer.poll();
                while (records.isEmpty()) {
                    records = consumer.poll();
                }

                assertThat(records)
                        .singleElement()
                        .matches(each -> each.value()[0] == 2 && !consumer.wasCommittedAtOpen(each));
            }
        }
    }

    @Test
    void aCompanysAssessmentsGoWhereAProducerWouldPutItsId() throws Exception {
        KafkaCluster cluster = cluster("keys");
        try (Admin admin = cluster.admin();
                var producer = cluster.producer()) {
            new TopicCreator(cluster, admin).ensure(Topic.ALERTS, 7);
            for (String id : List.of("99000011", "00013066", "Верба", "a-1")) {
                int partition = producer.send(new ProducerRecord<>("keys.alerts", id.getBytes(UTF_8), new byte[0]))
                        .get()
                        .partition();

                assertThat(Stream.of("2019Q4", "2025Q3"))
                        .allMatch(period ->
                                AssessmentKeys.partition(AssessmentKeys.of(new CompanyId(id), Period.parse(period)), 7)
                                        == partition);
            }
        }
    }

    @Test
    void aMalformedReplayHeaderIsIgnored() {
        String name = ReplayHeader.of(Instant.EPOCH).key();
        for (byte[] value :
                Arrays.asList(null, "soon".getBytes(UTF_8), "9".repeat(30).getBytes(UTF_8))) {
            assertThat(ReplayHeader.firstArrival(new RecordHeaders().add(name, value)))
                    .isNull();
        }
    }

    @Test
    void aClusterPrintsNoSecret() {
        assertThat(new KafkaCluster("k:9092", "p", Map.of("ssl.key.password", "hunter2")).toString())
                .doesNotContain("hunter2");
    }
}
