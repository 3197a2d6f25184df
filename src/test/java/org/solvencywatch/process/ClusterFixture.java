package org.solvencywatch.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** A broker, a registry, and the instances that a test starts against them. Each test has topics and folders of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ClusterFixture {
    Path folder;
    BrokerProcess broker;
    EmbeddedRegistry registry;

    private final List<JarProcess> started = new ArrayList<>();
    private int tests;

    @BeforeAll
    void startCluster(@TempDir Path temporary) throws IOException {
        folder = temporary;
        broker = new BrokerProcess(folder);
        startRegistry(0);
    }

    void startRegistry(int port) throws IOException {
        registry = new EmbeddedRegistry(folder.resolve("schemas.json"), port);
    }

    @AfterEach
    void stopInstances() {
        started.forEach(JarProcess::close);
        tests++;
    }

    @AfterAll
    void stopCluster() {
        registry.close();
        broker.close();
    }

    Path dataOf(String instance) {
        return folder.resolve(instance + tests);
    }

    /** One with the same name has the same data folder. */
    JarProcess launch(String instance, String... flags) throws IOException {
        Map<String, String> settings = JarProcess.settings(
                "BOOTSTRAP_SERVERS",
                broker.address(),
                "REGISTRY_URL",
                registry.url().toString(),
                "TOPIC_PREFIX",
                "t" + tests,
                "DATA_DIR",
                dataOf(instance).toString(),
                // So that a killed instance is missed sooner.
                "KAFKA_SESSION_TIMEOUT_MS",
                "6000",
                "KAFKA_HEARTBEAT_INTERVAL_MS",
                "500");
        started.add(new JarProcess(
                folder,
                settings,
                Stream.concat(Stream.of("run"), Stream.of(flags)).toArray(String[]::new)));
        return started.get(started.size() - 1);
    }

    JarProcess start(String instance, String... flags) throws IOException {
        JarProcess service = launch(instance, flags);
        service.awaitReady();
        return service;
    }

    static void awaitPartitions(JarProcess service, String state) {
        service.eventually(() -> assertThat(service.metric("solvency_rules_partitions\\{state=\"" + state))
                .as(service.err())
                .isPositive());
    }

    static void assertConsoleShows(JarProcess service, FaultLoad load) {
        Map<String, JsonNode> latest = FaultLoad.latest(load.offline());
        int alerts = load.offline("--alerts").size();
        service.eventually(() -> {
            assertThat(TestJson.parse(service.get("/api/v1/alerts").body())
                            .path("total")
                            .asInt())
                    .isEqualTo(alerts);
            List<JsonNode> listed = new ArrayList<>();
            for (int number = 1; listed.size() < latest.size(); number++) {
                JsonNode page = TestJson.parse(service.get("/api/v1/companies?page_size=1000&page=" + number)
                        .body());
                assertThat(page.path("total").asInt()).as(page.toString()).isEqualTo(latest.size());
                page.get("items").forEach(listed::add);
            }
            assertThat(TestJson.fields(listed, "company_id", "period", "standing"))
                    .containsExactlyInAnyOrderElementsOf(
                            TestJson.fields(latest.values(), "company_id", "period", "standing"));
        });
    }
}
