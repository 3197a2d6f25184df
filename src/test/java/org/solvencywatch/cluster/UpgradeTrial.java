package org.solvencywatch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** Upgrades the processors in turn, under load, from an earlier commit, which it builds from the git history. */
class UpgradeTrial {
    private static final String RELEASE = System.getProperty("cluster.release", "25f613c");

    @Test
    void everyAlertIsSentOnceAsOneOfTheTwoReleasesMakesIt() throws Throwable {
        List<String> old = Stream.concat(JarProcess.BRIEF.stream(), Stream.of("-jar", build().toString()))
                .toList();
        try (TestCluster cluster = new TestCluster("upgrade", TestCluster.Settings.DEFAULTS)) {
            cluster.start(old);
            cluster.pauseDuring("No fault", () -> Thread.sleep(20_000));
            cluster.pauseDuring("Processors are upgraded in turn", () -> upgradeInTurn(cluster));
            for (ClusterMember processor : cluster.processors) {
                cluster.await(() ->
                        processor.process().metric("solvency_rules_partitions\\{state=\"(waiting|reassessing)") == 0);
            }
            OutputAudit audit = new OutputAudit(cluster);
            assertThat(audit.deliveryDifferences()).isEmpty();
            assertEachIsOfOneRelease(
                    audit.committedAlerts(), oldAlerts(cluster, old, audit), audit.offline("--alerts"));
        }
    }

    /** An old processor stops when it meets a newer format. As the manual says, that one is upgraded next. */
    private static void upgradeInTurn(TestCluster cluster) throws Exception {
        List<ClusterMember> waiting = new ArrayList<>(cluster.processors);
        while (!waiting.isEmpty()) {
            ClusterMember next =
                    waiting.stream().filter(ClusterMember::isDown).findFirst().orElse(waiting.get(0));
            waiting.remove(next);
            if (next.isDown()) {
                assertThat(next.process().err()).contains("or a newer one");
                System.out.println(next + " had stopped by itself");
            }
            next.stop();
            next.startWith(JarProcess.jar(JarProcess.BRIEF));
            next.process().awaitReady();
            int until = cluster.load.delays().sent() + 2 * TestCluster.PARTITIONS;
            next.process()
                    .eventually(() -> assertThat(cluster.load.delays().firstUnanswered() >= until
                                    || waiting.stream().anyMatch(ClusterMember::isDown))
                            .isTrue());
        }
    }

    private static void assertEachIsOfOneRelease(List<JsonNode> committed, List<JsonNode> old, List<JsonNode> now) {
        Map<String, List<JsonNode>> found = TestJson.byCompany(committed);
        Map<String, List<JsonNode>> byOld = TestJson.byCompany(old);
        Map<String, List<JsonNode>> byNew = TestJson.byCompany(now);
        assertThat(found.keySet()).isEqualTo(byNew.keySet());
        found.forEach((company, alerts) -> {
            assertThat(alerts).hasSameSizeAs(byNew.get(company));
            for (int i = 0; i < alerts.size(); i++) {
                if (!alerts.get(i).equals(byNew.get(company).get(i))) {
                    JsonNode expected = byOld.get(company).get(i);
                    assertThat((Object) withFieldsOf(expected, alerts.get(i))).isEqualTo(expected);
                }
            }
        });
        System.out.println("Alerts by rules version: "
                + committed.stream()
                        .collect(groupingBy(alert -> alert.get("rules_version").asText(), counting())));
    }

    /** Today's reader fills in the fields that the old schema lacked. */
    private static JsonNode withFieldsOf(JsonNode model, JsonNode alert) {
        if (!alert.isObject() || !model.isObject()) {
            return alert;
        }
        ObjectNode kept = JsonNodeFactory.instance.objectNode();
        model.properties()
                .forEach(field -> kept.set(field.getKey(), withFieldsOf(field.getValue(), alert.path(field.getKey()))));
        return kept;
    }

    private static List<JsonNode> oldAlerts(TestCluster cluster, List<String> old, OutputAudit audit) throws Exception {
        try (var assess = new JarProcess(
                cluster.folder,
                Map.of(),
                old,
                "assess",
                "--alerts",
                "--format",
                "jsonl",
                audit.files().get(0).toString())) {
            assertThat(assess.exitCode()).as(assess.err()).isZero();
            return TestJson.lines(assess.out());
        }
    }

    private static Path build() throws IOException, InterruptedException {
        Path tree =
                Files.createDirectories(Path.of("target", "releases", RELEASE)).toAbsolutePath();
        Path jar = tree.resolve("target/solvency.jar");
        if (!Files.exists(jar)) {
            String script =
                    "set -eo pipefail; git archive \"$1\" | tar -x -C \"$2\"; cd \"$2\"; mvn -B -q -Dquick -Dmaven.test.skip package";
            Process build = new ProcessBuilder("bash", "-c", script, "build", RELEASE, tree.toString())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(build.getInputStream().readAllBytes(), UTF_8);
            assertThat(build.waitFor()).as(log).isZero();
        }
        return jar;
    }
}
