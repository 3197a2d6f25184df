package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** A service and a second console, on a broker whose access lists at first refuse the actions topic. */
class DeskIT {
    private static final String CASE = "/api/v1/cases/" + TestFiling.COMPANY;
    private static final AclBinding DENIAL = new AclBinding(
            new ResourcePattern(ResourceType.TOPIC, "solvency.actions", PatternType.LITERAL),
            new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.DENY));

    @TempDir
    Path folder;

    @Test
    void theDeskIsOffWhileItsTopicIsRefusedAndThenTwoConsolesAgree() throws Exception {
        try (EmbeddedBroker broker = new EmbeddedBroker(
                        folder.resolve("broker"),
                        LoopbackPorts.freePort(0),
                        Map.of(
                                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                                "allow.everyone.if.no.acl.found", "true"));
                EmbeddedRegistry registry =
                        new EmbeddedRegistry(folder.resolve("schemas.json"), LoopbackPorts.freePort(0));
                Admin admin = new KafkaCluster(broker.bootstrapServers(), "solvency", Map.of()).admin()) {
            admin.createAcls(List.of(DENIAL)).all().get();
            await().atMost(JarProcess.PATIENCE)
                    .until(() -> !admin.describeAcls(DENIAL.toFilter())
                            .values()
                            .get()
                            .isEmpty());
            String[] cluster = {
                "BOOTSTRAP_SERVERS",
                broker.bootstrapServers(),
                "REGISTRY_URL",
                registry.url().toString()
            };
            try (JarProcess one = new JarProcess(folder, JarProcess.settings(cluster), "run")) {
                one.awaitReady();
                assertAllButTheDeskWorks(one);
                admin.deleteAcls(List.of(DENIAL.toFilter())).all().get();
                try (JarProcess two = new JarProcess(
                        Files.createDirectory(folder.resolve("two")), JarProcess.settings(cluster), "console")) {
                    for (JarProcess console : List.of(one, two)) {
                        console.eventually(
                                () -> assertThat(console.get(CASE).statusCode()).isEqualTo(200));
                    }
                    sendGarbage(new KafkaCluster(broker.bootstrapServers(), "solvency", Map.of()));
                    assertNoChangeIsLost(one, two);
                    assertTheLargestPortfolioShowsOnTheOther(one, two);
                    assertBothBringTheCaseBack(one, two);
                    assertThat(two.metric("solvency_desk_passed_over_total")).isEqualTo(1);
                }
            }
        }
    }

    private static void file(JarProcess service, TestFiling filing) throws Exception {
        assertThat(service.post("/api/v1/filings", EventJson.line(EventJson.of(EventMapper.of(filing.sent()))))
                        .statusCode())
                .isEqualTo(202);
    }

    private static JsonNode json(JarProcess console, String path) throws Exception {
        return TestJson.parse(console.get(path).body());
    }

    private static void assertAllButTheDeskWorks(JarProcess service) throws Exception {
        file(
                service,
                TestFiling.report("2024Q4")
                        .closing(TestFiling.WEAK)
                        .opening(TestFiling.WEAK)
                        .income(TestFiling.PROFIT));
        service.eventually(() -> assertThat(
                        json(service, "/api/v1/inbox").at("/items/0/standing").asText())
                .isEqualTo("CRITICAL"));
        for (String path : List.of("/", "/companies/" + TestFiling.COMPANY)) {
            var page = Jsoup.parse(service.get(path).body());
            assertThat(page.select("#desk-off").text()).contains("access lists", "solvency.actions");
            assertThat(page.select(".verdict")).isNotEmpty();
            assertThat(page.select("form[action=/cases]")).isEmpty();
        }
        HttpResponse<String> refused = service.post(CASE, "{\"note\": \"x\"}");
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("access lists");
        assertThat(service.metric("solvency_desk_on")).isZero();
        assertThat(service.get("/health/ready").statusCode()).isEqualTo(200);
    }

    private static void sendGarbage(KafkaCluster cluster) throws Exception {
        try (var producer = cluster.producer()) {
            producer.send(new ProducerRecord<>(cluster.name(Topic.ACTIONS), new byte[] {1, 2, 3}))
                    .get();
        }
    }

    private static void assertNoChangeIsLost(JarProcess one, JarProcess two) throws Exception {
        List<String> notes = IntStream.range(0, 20).mapToObj(i -> "note " + i).toList();
        ExecutorService people = Executors.newFixedThreadPool(4);
        try {
            for (var sent : people.invokeAll(notes.stream()
                    .<Callable<Void>>map(note -> () -> {
                        boolean first = note.hashCode() % 2 == 0;
                        assertThat((first ? one : two)
                                        .post(CASE, "{\"note\": \"" + note + "\"}")
                                        .body())
                                .contains(note);
                        assertThat((first ? two : one).get(CASE).body()).contains('"' + note + '"');
                        return null;
                    })
                    .toList())) {
                sent.get();
            }
        } finally {
            people.shutdown();
        }
        JsonNode history = json(one, CASE).get("history");
        assertThat(history.findValuesAsText("note")).containsExactlyInAnyOrderElementsOf(notes);
        assertThat((Object) json(two, CASE).get("history")).isEqualTo(history);
    }

    private static void assertTheLargestPortfolioShowsOnTheOther(JarProcess one, JarProcess two) throws Exception {
        String companies = IntStream.range(0, Portfolio.MAX_COMPANIES)
                .mapToObj(i -> "{\"company_id\": \"" + (99_000_000 + i) + "\", \"exposure\": 2}")
                .collect(joining(","));
        String path = "/api/v1/portfolios/loans";
        assertThat(one.call("PUT", path, "{\"companies\": [" + companies + "]}").statusCode())
                .isEqualTo(200);
        assertThat(json(two, path).at("/summary/total/exposure").asDouble()).isEqualTo(2.0 * Portfolio.MAX_COMPANIES);
        assertThat(two.call("PUT", path, "{\"companies\": [" + companies + ", {\"company_id\": 1}]}")
                        .body())
                .contains("more than 100,000");
    }

    private static void assertBothBringTheCaseBack(JarProcess one, JarProcess two) throws Exception {
        assertThat(two.post(CASE, "{\"status\": \"CLOSED\"}").statusCode()).isEqualTo(200);
        assertThat(json(one, CASE).get("status").asText()).isEqualTo("CLOSED");
        file(one, TestFiling.report("2025Q4").closing(TestFiling.UNCOVERED).income(TestFiling.LOSS));
        one.eventually(() -> {
            assertThat(json(one, CASE).at("/history/21/reopened_by").asText()).contains("Supercritical");
            assertThat((Object) json(two, CASE).get("history"))
                    .isEqualTo(json(one, CASE).get("history"));
            assertThat(json(two, "/api/v1/inbox?portfolio=loans&status=NEW")
                            .get("total")
                            .asInt())
                    .isEqualTo(1);
        });
    }
}
