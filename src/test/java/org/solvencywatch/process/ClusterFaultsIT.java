package org.solvencywatch.process;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;

/** Faults of instances, of a separate broker and of the registry, all under load. */
class ClusterFaultsIT extends ClusterFixture {
    private static final int ROUNDS = FaultLoad.ROUNDS;

    @Test
    void killedAndThenStartedWithItsStateDeleted() throws Exception {
        JarProcess service = start("a", "--no-console");
        try (FaultLoad load = new FaultLoad(folder, service, 2 * ROUNDS + 1)) {
            for (int round = 0; round < ROUNDS; round++) {
                load.flowUntilARandomMoment(service);
                service.close();
                service = start("a", "--no-console");
                load.flowUntilARandomMoment(service);
                service.stop();
                Utils.delete(dataOf("a").resolve("state").toFile());
                service = start("a", "--no-console");
            }
            load.assertNothingLostOrRepeated(service);
            assertLostOffsetsAreRefusedAndARebuildGivesTheSameAlerts(service, load);
        }
    }

    private void assertLostOffsetsAreRefusedAndARebuildGivesTheSameAlerts(JarProcess service, FaultLoad load)
            throws Exception {
        service.stop();
        KafkaCluster cluster = service.cluster(Map.of());
        try (Admin admin = cluster.admin()) {
            await().atMost(JarProcess.PATIENCE)
                    .ignoreExceptions()
                    .untilAsserted(() -> admin.deleteConsumerGroups(List.of(cluster.prefix() + "-watch"))
                            .all()
                            .get());
            JarProcess forgotten = launch("a", "--no-console");
            assertThat(forgotten.exitCode()).isEqualTo(3);
            assertThat(forgotten.err()).contains("has stored histories but no offsets");

            admin.deleteTopics(admin.listTopics().names().get().stream()
                            .filter(name -> name.matches(cluster.prefix() + "[.-](?!filings).*"))
                            .toList())
                    .all()
                    .get();
        }
        Utils.delete(dataOf("a").resolve("state").toFile());
        JarProcess rebuilt = start("a", "--no-console");
        Map<String, List<JsonNode>> alerts = TestJson.byCompany(load.offline("--alerts"));
        rebuilt.eventually(
                () -> assertThat(TestJson.byCompany(rebuilt.tail("alerts"))).isEqualTo(alerts));
    }

    @Test
    void oneOfTwoIsKilledAndAnotherJoinsWithAnEmptyDisk() throws Exception {
        JarProcess steady = start("steady");
        JarProcess other = start("other");
        try (FaultLoad load = new FaultLoad(folder, steady, 2 * ROUNDS + 1)) {
            for (int round = 0; round < ROUNDS; round++) {
                awaitPartitions(other, "settled");
                load.flowUntilARandomMoment(steady);
                other.close();
                load.flow();
                other = start("newcomer" + round);
            }
            awaitPartitions(other, "settled");
            load.assertNothingLostOrRepeated(other);
            assertThat(other.metric("solvency_filings_total\\{outcome=\"accepted"))
                    .isPositive();
            for (JarProcess each : List.of(steady, other)) {
                assertConsoleShows(each, load);
            }
            FaultLoad.assertFinal(steady, steady.tail("assessments"), load.offline());
        }
    }

    @Test
    void theBrokerIsKilledAndComesBack() throws Exception {
        JarProcess service = start("a");
        try (FaultLoad load = new FaultLoad(folder, service, ROUNDS + 1)) {
            for (int round = 0; round < ROUNDS; round++) {
                load.flowUntilARandomMoment(service);
                broker.close();
                try {
                    service.eventually(() ->
                            assertThat(service.get("/health/ready").body()).contains("DOWN", "no answer from Kafka"));
                    Thread.sleep(1000L * Integer.getInteger("faults.outage", 0));
                    assertThat(service.get("/health/live").statusCode()).isEqualTo(200);
                } finally {
                    broker.start();
                }
                service.awaitReady();
            }
            load.assertNothingLostOrRepeated(service);
            assertConsoleShows(service, load);
        }
    }

    @Test
    void theRegistryIsDownAndThenAnswers500ForLongerThanATransactionMayLast() throws Exception {
        JarProcess service = start("a", "--no-console", "--kafka-property", "transaction.timeout.ms=3000");
        int port = registry.url().getPort();
        try (FaultLoad load = new FaultLoad(folder, service, 2 * ROUNDS + 1)) {
            for (int round = 0; round < ROUNDS; round++) {
                // The service keeps the schemas that it has met, so only a new one makes it ask.
                int id = registerVariant(service, "outage " + round);
                load.flowUntilARandomMoment(service);
                registry.close();
                HttpServer failing = HttpServer.create();
                try {
                    load.writeWith(id);
                    load.flow();
                    service.eventually(
                            () -> assertThat(service.get("/health/ready").body())
                                    .contains("DOWN", "no answer from the schema registry"));
                    failing.bind(new InetSocketAddress(LoopbackPorts.ADDRESS, port), 0);
                    failing.createContext("/", exchange -> {
                        exchange.sendResponseHeaders(500, -1);
                        exchange.close();
                    });
                    failing.start();
                    service.eventually(() ->
                            assertThat(service.get("/health/ready").body()).contains("DOWN", "answered 500"));
                    Thread.sleep(5000 + 1000L * Integer.getInteger("faults.outage", 0));
                    assertThat(service.metric("solvency_lag_records\\{stage=\"check\""))
                            .isPositive();
                    assertThat(service.get("/health/live").statusCode()).isEqualTo(200);
                } finally {
                    failing.stop(0);
                    startRegistry(port);
                }
                service.awaitReady();
            }
            load.assertNothingLostOrRepeated(service);
        }
    }

    @Test
    void aFloodOfGarbageAndRecordsAtTheLimitAndThenAReplay() throws Exception {
        JarProcess service = start("a", "--no-console");
        Schema padded = AvroValues.schema(
                "{'name':'company_id','type':'string'},{'name':'year','type':'int'},{'name':'quarter','type':'int'},"
                        + "{'name':'facts','type':{'type':'map','values':'double'}},{'name':'pad','type':'string','default':''}");
        int paddedId = service.registry().register("padded", padded);
        Random random = new Random(1);
        try (FaultLoad load = new FaultLoad(folder, service, ROUNDS + 1)) {
            for (int round = 0; round < ROUNDS; round++) {
                load.flow();
                for (int i = 0; i < 3000; i++) {
                    byte[] noise = new byte[5 + random.nextInt(200)];
                    random.nextBytes(noise);
                    // A third are not framed, a third name a schema that there is not, and a third do not fit theirs.
                    ByteBuffer.wrap(noise)
                            .put((byte) (i % 3 == 0 ? 1 : 0))
                            .putInt(i % 3 == 1 ? random.nextInt() | 1 << 20 : paddedId);
                    load.sendGarbage(noise);
                }
                RawFiling.Builder filing = new RawFiling.Builder()
                        .companyId("limit" + round)
                        .year(2025)
                        .quarter(1);
                filing.facts().put("litigation", 1.0);
                load.sendGarbage(padTo(FilingLimits.RECORD_BYTES + 1, "over", paddedId, padded));
                load.sendGarbage(new byte[1_040_000]);
                RawFiling atLimit = filing.build();
                load.sendFiling(atLimit, padTo(FilingLimits.RECORD_BYTES, atLimit.companyId(), paddedId, padded));
            }
            load.assertNothingLostOrRepeated(service);
        }
        assertReplayMendsAnUnknownSchema(service);
    }

    private void assertReplayMendsAnUnknownSchema(JarProcess service) throws Exception {
        int next = registerVariant(service, "known") + 1;
        Function<String, TestFiling> undated = company ->
                report("2025Q1").company(company).opening(TestFiling.SHORT).with(it -> it.filedAt(null));
        try (FilingPublisher publisher = new FilingPublisher(service.cluster(Map.of()), service.registry())) {
            FilingPublisher.Batch batch = publisher.newBatch();
            batch.send(
                    new CompanyId("lost"),
                    AvroValues.filing(next, undated.apply("lost").closing(TestFiling.WEAK)));
            batch.send(
                    new CompanyId("resent"),
                    AvroValues.filing(next, undated.apply("resent").closing(TestFiling.WEAK)));
            batch.flush();
            batch.send(
                    new CompanyId("resent"),
                    undated.apply("resent").closing(SOUND).sent());
            batch.flush();
        }
        service.eventually(() -> assertThat(TestJson.fields(service.tail("assessments"), "company_id"))
                .contains("resent"));
        service.eventually(() -> assertThat(
                        service.command("replay", "--reason", "UNKNOWN_SCHEMA").err())
                .contains("0 sent again, " + NumberText.count(1000L * ROUNDS + 2) + " still refused"));
        double rejected = service.metric("solvency_rejections_total");
        double superseded = service.metric("solvency_filings_total\\{outcome=\"superseded");

        assertThat(registerVariant(service, "mended")).isEqualTo(next);
        assertThat(service.command("replay", "--dry-run").err()).contains("2 would be sent again", "still TOO_LARGE");
        assertThat(service.command("replay", "--since", "2999-01-01"))
                .isEqualTo(new CommandResult(0, "", "0 sent again, 0 still refused\n"));
        for (int times = 1; times <= 2; times++) {
            CommandResult replay = service.command("replay", "--reason", "UNKNOWN_SCHEMA");
            assertThat(replay.code()).isEqualTo(1);
            assertThat(replay.err()).contains("2 sent again");
        }
        service.eventually(() -> assertThat(service.metric("solvency_filings_total\\{outcome=\"superseded"))
                .isEqualTo(superseded + 2));
        service.eventually(() -> assertThat(TestJson.fields(service.tail("alerts"), "company_id", "kind"))
                .containsOnlyOnce("lost RAISED")
                .doesNotContain("resent RAISED"));
        assertThat(service.metric("solvency_rejections_total")).isEqualTo(rejected);
    }

    private static int registerVariant(JarProcess service, String mark) {
        Schema variant = new Schema.Parser().parse(Topic.FILINGS.schema().toString());
        variant.addProp("variant", mark);
        return service.registry().register("variants", variant);
    }

    private static byte[] padTo(int size, String company, int id, Schema schema) throws IOException {
        String json = "{'company_id':'" + company + "','year':2025,'quarter':1,'facts':{'litigation':1},'pad':'%s'}";
        int shortBy = size - AvroValues.value(id, schema, json.formatted("x".repeat(100_000))).length;
        return AvroValues.value(id, schema, json.formatted("x".repeat(100_000 + shortBy)));
    }

    @Test
    void aRollingChangeOfTheRulesMovesEachStandingOnceEvenIfItIsInterrupted() throws Exception {
        String rules = Files.writeString(
                        folder.resolve("rules.properties"),
                        "level.coverage = 2.2\nlevel.own_funds = 0.5\nlevel.supercritical_coverage = 0.7")
                .toString();
        JarProcess a = start("a", "--no-console");
        JarProcess b = start("b", "--no-console");
        try (FaultLoad load = new FaultLoad(folder, a, 2 * ROUNDS + 1)) {
            awaitPartitions(b, "settled");
            load.flowUntilARandomMoment(a);
            a.stop();
            JarProcess newA = start("a", "--no-console", "--rules", rules);
            awaitPartitions(newA, "waiting");
            load.assertNothingLostOrRepeated(newA);
            assertThat(newA.metric("solvency_filings_total\\{outcome=\"accepted"))
                    .isPositive();

            b.stop();
            JarProcess newB = launch("b", "--no-console", "--rules", rules);
            await().atMost(JarProcess.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> newA.metric("solvency_reassessed_total") > 0);
            newA.close();
            newB.eventually(() -> assertThat(newB.metric("solvency_rules_partitions\\{state=\"settled"))
                    .isEqualTo(TopicCreator.DEFAULT_PARTITIONS));

            List<JsonNode> anew = load.offline("--rules", rules);
            Map<String, JsonNode> before = FaultLoad.latest(load.offline());
            List<String> moves = FaultLoad.latest(anew).entrySet().stream()
                    .filter(each -> !each.getValue()
                            .get("standing")
                            .equals(before.get(each.getKey()).get("standing")))
                    .map(each -> each.getKey() + " "
                            + before.get(each.getKey()).get("standing").asText() + " "
                            + each.getValue().get("standing").asText())
                    .toList();
            assertThat(moves).hasSizeGreaterThan(5);
            newB.eventually(() -> FaultLoad.assertFinal(newB, newB.tail("assessments"), anew));
            Map<Boolean, List<JsonNode>> alerts = newB.tail("alerts").stream()
                    .collect(groupingBy(each -> each.get("cause").asText().equals("RULES_CHANGED")));
            assertThat(TestJson.byCompany(alerts.get(false))).isEqualTo(TestJson.byCompany(load.offline("--alerts")));
            assertThat(TestJson.fields(alerts.get(true), "company_id", "previous_level", "level"))
                    .containsExactlyInAnyOrderElementsOf(moves);
        }
    }
}
