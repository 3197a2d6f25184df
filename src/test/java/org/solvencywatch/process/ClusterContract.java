package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.ReferenceData;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** What the service does against any separate broker, on topics that an operator made. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ClusterContract {
    Path folder;
    JarProcess service;
    private KafkaCluster cluster;
    private EmbeddedRegistry registry;
    private int filingSchema;

    abstract String startBroker() throws Exception;

    abstract void stopBroker();

    Map<String, String> kafkaProperties() {
        return Map.of();
    }

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        cluster = new KafkaCluster(startBroker(), "risk", kafkaProperties());
        registry = new EmbeddedRegistry(folder.resolve("schemas.json"), 0);
        try (Admin admin = cluster.admin()) {
            admin.createTopics(List.of(
                            new NewTopic("risk.filings", 3, (short) 1),
                            new NewTopic("risk.assessments", 5, (short) 1),
                            new NewTopic("risk.alerts", 2, (short) 1)))
                    .all()
                    .get();
        }
        filingSchema = register(Topic.FILINGS.schema());
        Path file = Files.write(
                folder.resolve("settings.properties"),
                kafkaProperties().entrySet().stream()
                        .map(each -> "kafka." + each)
                        .toList());
        service = new JarProcess(
                folder,
                JarProcess.settings(
                        "BOOTSTRAP_SERVERS",
                        cluster.bootstrapServers(),
                        "REGISTRY_URL",
                        registry.url().toString(),
                        "TOPIC_PREFIX",
                        "risk",
                        "SETTINGS",
                        file.toString()),
                "run",
                "--log-level",
                "info");
        service.awaitReady();
    }

    @AfterAll
    void stop() {
        Stream.of(service).filter(Objects::nonNull).forEach(JarProcess::close);
        Stream.of(registry).filter(Objects::nonNull).forEach(EmbeddedRegistry::close);
        stopBroker();
    }

    private int register(Schema schema) {
        return new RegistryClient(registry.url()).register("risk.filings-value", schema);
    }

    private void send(byte[]... values) throws Exception {
        try (KafkaProducer<byte[], byte[]> producer = cluster.producer()) {
            for (byte[] value : values) {
                producer.send(new ProducerRecord<>("risk.filings", 0, null, value))
                        .get();
            }
        }
    }

    private void awaitAssessment(String company) {
        service.eventually(() -> assertThat(TestJson.fields(service.tail("assessments"), "company_id"))
                .contains(company));
    }

    @Test
    @Order(1)
    void theReferenceStoriesGiveTheirLevelsAndAlerts() throws IOException {
        service.ingestAndMatchOffline(ReferenceData.path("cases/quarters.jsonl"));
        ReferenceData.assertQuarters(TestJson.compacted(service.tail("assessments")), service.tail("alerts"));
    }

    @Test
    void theStreamAgreesWithAssessAndKeepsACompanyInOnePartition() throws IOException {
        // Under ids of their own: the reference stories use some of the demo's codes.
        Path stories = DemoFilingsFile.write(folder);
        service.ingestAndMatchOffline(Files.writeString(
                stories, Files.readString(stories).replace("\"company_id\":\"", "\"company_id\":\"S")));
        Map<String, Set<Integer>> partitions = new HashMap<>();
        try (CommittedConsumer assessments = new CommittedConsumer(cluster, Topic.ASSESSMENTS, true)) {
            while (!assessments.hasCaughtUp()) {
                assessments
                        .poll()
                        .forEach(each -> partitions
                                .computeIfAbsent(
                                        new String(each.key(), UTF_8).replaceFirst("/.*", ""), id -> new HashSet<>())
                                .add(each.partition()));
            }
        }
        assertThat(partitions.values()).allMatch(used -> used.size() == 1);
        assertThat(new HashSet<>(partitions.values())).hasSize(5);
    }

    @Test
    void anOperatorsRiskySettingsAreNamed() throws IOException {
        assertThat(service.err())
                .contains("risk.filings has retention.ms=604800000", "risk.assessments has cleanup.policy=delete");
    }

    @Test
    void badRecordsAreRejectedAndTheStreamGoesOn() throws Exception {
        Function<Consumer<RawFiling.Builder>, byte[]> damaged = damage ->
                AvroValues.filing(filingSchema, report("2025Q1").closing(SOUND).with(damage));
        send(
                "{}".getBytes(UTF_8),
                new byte[] {0, 0, 0, 9, 9, 0},
                null,
                damaged.apply(it -> it.companyId("")),
                damaged.apply(it -> it.quarter(5)),
                damaged.apply(it -> it.year(2999)),
                AvroValues.filing(filingSchema, report("2025Q1")),
                damaged.apply(it -> it.facts().put("x", Double.NaN)),
                damaged.apply(it -> it.companyName("x".repeat(1_000_000))),
                damaged.apply(it -> it.companyId("after-garbage")));
        awaitAssessment("after-garbage");
        assertThat(TestJson.fields(service.tail("rejected"), "reason"))
                .containsExactlyInAnyOrder(
                        "NOT_AVRO",
                        "UNKNOWN_SCHEMA",
                        "NULL_VALUE",
                        "NO_COMPANY_ID",
                        "BAD_PERIOD",
                        "PERIOD_NOT_ENDED",
                        "EMPTY_FILING",
                        "NOT_FINITE",
                        "TOO_LARGE");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theProcessExitsWhenStreamsDies() throws Exception {
        try (KafkaProducer<byte[], byte[]> producer = cluster.producer()) {
            producer.send(new ProducerRecord<>("risk-watch-by-company-repartition", new byte[1], new byte[] {99}))
                    .get();
        }
        assertThat(service.exitCode()).isEqualTo(3);
        assertThat(service.err()).contains("solvency: Kafka Streams stopped: the stored state is in format 99");
    }
}
