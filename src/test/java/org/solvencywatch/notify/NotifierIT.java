package org.solvencywatch.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.notify.delivery.DeliveryContext;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;

/** The notifier in this JVM, on a real broker that has access lists. Each test has topics of its own. */
class NotifierIT {

    private static final List<Topic> TOPIC_OF_SCHEMA = List.of(Topic.ALERTS, Topic.WARNINGS);

    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;
    private static int tests;

    private final List<Notifier> started = new ArrayList<>();
    private final StubDesk desk = new StubDesk();
    private MeterRegistry meters;
    private KafkaCluster cluster;
    private RecordingWebhook webhook;

    @BeforeAll
    static void startBroker() throws IOException {
        broker = new EmbeddedBroker(
                folder.resolve("broker"),
                LoopbackPorts.freePort(0),
                Map.of(
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "allow.everyone.if.no.acl.found", "true"));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void createTopics() throws IOException {
        webhook = new RecordingWebhook();
        cluster =
                new KafkaCluster(broker.bootstrapServers(), "n" + tests++, Map.of("producer.transactional.id", "test"));
        try (Admin admin = cluster.admin()) {
            new TopicCreator(cluster, admin).ensure(Topic.ALERTS, 3);
            new TopicCreator(cluster, admin).ensure(Topic.WARNINGS, 3);
        }
    }

    @AfterEach
    void stopNotifiers() {
        started.forEach(Notifier::close);
        webhook.close();
    }

    /** Returns when it is ready. */
    private Notifier start(String destination, String settings) throws Exception {
        Notifier notifier = new Notifier(NotifySamples.config(
                folder, "destinations: {risk: " + destination + "}\nsubscriptions: [{to: risk, " + settings + "}]"));
        started.add(notifier);
        assertThat(notifier.problems()).isNotEmpty();
        meters = new SimpleMeterRegistry();
        notifier.start(new DeliveryContext(
                cluster, (topic, id) -> topic.schema(), desk, NotifySamples.CONSOLE, meters, Clock.systemUTC()));
        eventually(() -> assertThat(notifier.problems()).isEmpty());
        return notifier;
    }

    private void publish(Topic topic, int... companies) {
        transact(
                true,
                topic,
                IntStream.of(companies).mapToObj(number -> value(topic, number)).toList());
    }

    private static byte[] value(Topic topic, int number) {
        FilingResult result = new InMemoryMonitor(RuleCatalogue.DEFAULTS)
                .file(TestFiling.report("2025Q4")
                        .company(NotifySamples.code(number))
                        .closing(TestFiling.UNCOVERED)
                        .opening(TestFiling.SHORT)
                        .income(TestFiling.LOSS)
                        .admitted());
        return new EventWriter(TOPIC_OF_SCHEMA.indexOf(topic))
                .write(
                        topic == Topic.ALERTS
                                ? EventMapper.of(result.alerts().get(0), Language.EN)
                                : EventMapper.of(result.warnings().get(0), Language.EN));
    }

    private void transact(boolean commit, Topic topic, List<byte[]> values) {
        try (var producer = cluster.producer()) {
            producer.initTransactions();
            producer.beginTransaction();
            for (int i = 0; i < values.size(); i++) {
                var unused = producer.send(new ProducerRecord<>(cluster.name(topic), i % 3, null, values.get(i)));
            }
            producer.flush();
            if (commit) {
                producer.commitTransaction();
            } else {
                producer.abortTransaction();
            }
        }
    }

    private static void eventually(ThrowingRunnable check) {
        await().atMost(JarProcess.PATIENCE).untilAsserted(check);
    }

    private void awaitDelivered(int... companies) {
        eventually(() -> assertThat(TestJson.fields(webhook.events(), "company_id"))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.of(companies).mapToObj(NotifySamples::code).toList()));
    }

    private double metric(String name) {
        return meters.get("solvency.notify." + name)
                .tag("destination", "risk")
                .meter()
                .measure()
                .iterator()
                .next()
                .getValue();
    }

    @Test
    void aSubscriptionGetsWhatIsCommittedAfterItsFirstStartAndNothingElse() throws Exception {
        publish(Topic.ALERTS, 1);
        eventually(() -> assertThat(committedAlerts()).isEqualTo(1));
        start(webhook.destination(), "events: [alerts, warnings], wait: 1h").close();
        publish(Topic.ALERTS, 2);
        transact(false, Topic.ALERTS, List.of(value(Topic.ALERTS, 3)));
        transact(true, Topic.ALERTS, List.of(new byte[] {1, 2, 3}));
        publish(Topic.WARNINGS, 4);
        desk.off = true;

        Notifier second = start(webhook.destination(), "events: [warnings, alerts], wait: 0s");

        awaitDelivered(2, 4);
        eventually(() -> assertThat(List.of(metric("lag.records"), metric("events"), metric("passed.over")))
                .containsExactly(0.0, 2.0, 1.0));
        second.close();
        start(webhook.destination(), "events: [warnings, alerts], wait: 0s");
        publish(Topic.ALERTS, 5);
        awaitDelivered(2, 4, 5);
    }

    private int committedAlerts() {
        try (var alerts = new CommittedConsumer(cluster, Topic.ALERTS, true)) {
            int count = 0;
            while (!alerts.hasCaughtUp()) {
                count += alerts.poll().count();
            }
            return count;
        }
    }

    @Test
    void eventsWaitForTheDeskAndAreThenMatchedAgainstWhatItHolds() throws Exception {
        desk.off = true;
        start(webhook.destination(), "portfolio: loans, wait: 0s");
        publish(Topic.ALERTS, 1, 2, 3);
        eventually(() ->
                assertThat(List.of(metric("blocked"), metric("lag.records"))).allMatch(value -> value > 0));

        desk.save("loans", NotifySamples.code(1), NotifySamples.code(3));
        desk.off = false;

        awaitDelivered(1, 3);
        eventually(() ->
                assertThat(List.of(metric("blocked"), metric("lag.records"))).containsOnly(0.0));
    }

    @Test
    void ofTwoConsolesOneSendsTheWholeDigestAndTheOtherTakesOver() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(Clock.systemUTC());
                Admin admin = cluster.admin()) {
            Notifier first = start(slack.destination(), "name: all, wait: 1s");
            start(slack.destination(), "name: all, wait: 1s");
            String group = cluster.prefix() + "-notify-risk-all";
            eventually(() -> assertThat(admin.describeConsumerGroups(List.of(group))
                            .all()
                            .get()
                            .get(group)
                            .members())
                    .extracting(member -> member.assignment().topicPartitions().size())
                    .containsExactlyInAnyOrder(0, 3));

            publish(Topic.ALERTS, 1, 2, 3);
            eventually(() -> assertThat(slack.accepted()).hasSize(1));
            first.close();
            publish(Topic.ALERTS, 4, 5);

            eventually(() -> assertThat(slack.accepted())
                    .extracting(request -> request.json().get("text").asText())
                    .containsExactly("Solvency Watch: 3 alerts", "Solvency Watch: 2 alerts"));
        }
    }

    @Test
    void aGroupThatTheClusterRefusesLeavesTheServiceReadyAndStartsOnceItIsAllowed() throws Exception {
        var denial = new AclBinding(
                new ResourcePattern(ResourceType.GROUP, cluster.prefix() + "-notify-", PatternType.PREFIXED),
                new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.DENY));
        try (Admin admin = cluster.admin()) {
            admin.createAcls(List.of(denial)).all().get();
            eventually(() -> assertThat(
                            admin.describeAcls(denial.toFilter()).values().get())
                    .hasSize(1));

            start(webhook.destination(), "wait: 0s");
            assertThat(metric("blocked")).isEqualTo(1);

            admin.deleteAcls(List.of(denial.toFilter())).all().get();
            eventually(() -> assertThat(metric("blocked")).isZero());
            publish(Topic.ALERTS, 1);
            awaitDelivered(1);
        }
    }
}
