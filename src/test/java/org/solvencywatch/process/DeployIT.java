package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** What is under deploy/, as far as it can be tried with no container engine. */
@EnabledIfSystemProperty(
        named = "interop",
        matches = "true",
        disabledReason = "needs -Pinterop, Prometheus and docker-compose")
class DeployIT {
    private static final Path PROMETHEUS = Path.of("deploy/prometheus").toAbsolutePath();
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private int port;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "promtool test rules deploy/prometheus/rules.test.yml",
                "promtool check config deploy/prometheus/prometheus.yml deploy/prometheus/kubernetes.yml",
                "docker-compose config -q"
            })
    void itsOwnToolAcceptsIt(String command) throws Exception {
        Process tool = new ProcessBuilder(command.split(" ", -1))
                .redirectErrorStream(true)
                .start();
        String said = new String(tool.getInputStream().readAllBytes(), UTF_8);
        assertThat(tool.waitFor()).as(said).isZero();
    }

    @Test
    void theManifestsGiveOnlyCommandsAndSettingsThatExist() throws IOException {
        List<JsonNode> calls = new ArrayList<>(yaml("docker-compose.yml").findValues("command"));
        calls.addAll(yaml("deploy/kubernetes/processor.yaml").findValues("args"));
        calls.addAll(yaml("deploy/kubernetes/console.yaml").findValues("args"));
        Map<String, String> variables = new HashMap<>();
        for (String file : List.of("docker-compose.yml", "deploy/Dockerfile", "deploy/kubernetes/kustomization.yaml")) {
            Pattern.compile("(SOLVENCY_\\w+)(?:=|: )([\\w./:-]+)")
                    .matcher(Files.readString(Path.of(file)))
                    .results()
                    .forEach(found -> variables.put(found.group(1), found.group(2)));
        }
        assertThat(calls)
                .hasSize(4)
                .allSatisfy(call -> assertThat(CommandResult.of(
                                        variables,
                                        call.valueStream().map(JsonNode::asText).toArray())
                                .err())
                        .as("with no token, that is all that is wrong")
                        .hasLineCount(1)
                        .contains("needs --http-token"));
    }

    @Test
    void everyQueryWorksOnARealPrometheusAndTwoInstancesCountOnce() throws Exception {
        Map<String, String> first = JarProcess.settings();
        Map<String, String> second = JarProcess.settings(
                "DATA_DIR",
                "second",
                "BOOTSTRAP_SERVERS",
                "127.0.0.1:" + first.get("SOLVENCY_KAFKA_PORT"),
                "REGISTRY_URL",
                "http://127.0.0.1:" + first.get("SOLVENCY_REGISTRY_PORT"));
        Path notify = folder.resolve("notify.yml");
        try (RecordingWebhook webhook = new RecordingWebhook();
                JarProcess one = new JarProcess(
                        folder,
                        first,
                        "run",
                        "--notify",
                        Files.writeString(
                                        notify,
                                        "destinations: {risk: " + webhook.destination()
                                                + "}\nsubscriptions: [{to: risk}]")
                                .toString())) {
            one.awaitReady();
            try (JarProcess two = new JarProcess(folder, second, "run", "--no-console")) {
                two.awaitReady();
                Process prometheus = startPrometheus(one, two);
                try {
                    one.eventually(() -> assertThat(value("sum(up)")).isEqualTo(2));
                    assertQueries(one);
                } finally {
                    prometheus.destroyForcibly().onExit().join();
                }
            }
        }
    }

    private void assertQueries(JarProcess service) throws Exception {
        Map<String, String> panels = new LinkedHashMap<>();
        JSON.readTree(new File("deploy/grafana/dashboards/solvency.json"))
                .get("panels")
                .forEach(panel -> panel.get("targets")
                        .forEach(target -> panels.put(
                                panel.get("title").asText(), target.get("expr").asText())));
        Path stories = DemoFilingsFile.write(folder);
        service.ingestAndMatchOffline(stories);
        service.eventually(() -> {
            assertThat(value("count(count by (instance) (solvency_companies))")).isEqualTo(2);
            assertThat(value(panels.get("Companies on file"))).isEqualTo(48);
            assertThat(value(panels.get("Supercritical")))
                    .isPositive()
                    .isEqualTo(TestJson.parse(service.get("/api/v1/companies?standing=SUPERCRITICAL")
                                    .body())
                            .get("total")
                            .asDouble());
            for (String query : panels.values()) {
                assertThat(query(query)).as(query).isNotEmpty();
            }
        });
        List<String> rules = yaml("deploy/prometheus/rules.yml").findValuesAsText("expr");
        assertThat(ask("rules").findValuesAsText("health")).hasSameSizeAs(rules).containsOnly("ok");
        for (String query :
                Stream.concat(panels.values().stream(), rules.stream()).toList()) {
            query(query);
            // With its labels, so that a misspelt value fails as a misspelt name does.
            List<String> selectors = Pattern.compile("\\b(solvency_\\w+|up)\\b(\\{[^}]*})?")
                    .matcher(query)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(selectors)
                    .as(query)
                    .isNotEmpty()
                    .allSatisfy(
                            selector -> assertThat(query(selector)).as(selector).isNotEmpty());
        }
    }

    /** With the shipped settings and rules, but these targets. */
    private Process startPrometheus(JarProcess... targets) throws IOException {
        ObjectNode config =
                (ObjectNode) yaml("deploy/prometheus/prometheus.yml").get(0);
        config.putObject("global").put("scrape_interval", "1s").put("evaluation_interval", "1s");
        ObjectNode job = (ObjectNode) config.at("/scrape_configs/0");
        job.remove("dns_sd_configs");
        Stream.of(targets)
                .map(each -> each.address("HTTP"))
                .forEach(job.putArray("static_configs").addObject().putArray("targets")::add);
        Files.copy(PROMETHEUS.resolve("rules.yml"), folder.resolve("rules.yml"));
        Path file = Files.writeString(folder.resolve("prometheus.yml"), config.toString());
        port = LoopbackPorts.freePort(0);
        return new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + file,
                        "--storage.tsdb.path=" + folder.resolve("series"),
                        "--web.listen-address=127.0.0.1:" + port)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
    }

    private double value(String query) throws IOException {
        return query(query).at("/0/value/1").asDouble(Double.NaN);
    }

    private JsonNode query(String query) throws IOException {
        return ask("query?query=" + URLEncoder.encode(query, UTF_8)).get("result");
    }

    /** An invalid query is an HTTP error, which throws. */
    private JsonNode ask(String path) throws IOException {
        try (InputStream reply = URI.create("http://127.0.0.1:" + port + "/api/v1/" + path)
                .toURL()
                .openStream()) {
            return JSON.readTree(reply).get("data");
        }
    }

    /** The file's documents, in a list. */
    private static JsonNode yaml(String file) throws IOException {
        List<Object> documents = new ArrayList<>();
        new Load(LoadSettings.builder().build())
                .loadAllFromString(Files.readString(Path.of(file)))
                .forEach(documents::add);
        return JSON.valueToTree(documents);
    }
}
