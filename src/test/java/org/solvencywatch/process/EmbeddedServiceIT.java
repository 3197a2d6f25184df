package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.kafka.KafkaCluster;

class EmbeddedServiceIT {
    @TempDir
    Path folder;

    @Test
    void itKeepsEverythingAcrossAStopAndAKill() throws Exception {
        Map<String, String> settings = JarProcess.settings();
        Path stories = DemoFilingsFile.write(folder);
        Map<JsonNode, String> standings = new HashMap<>();
        CommandResult.run("assess", "--format", "jsonl", stories)
                .events()
                .forEach(each -> standings.put(
                        each.get("company_id"), each.get("standing").asText()));
        long worst = standings.values().stream().filter("SUPERCRITICAL"::equals).count();
        assertThat(worst).isPositive();
        String gauge = "solvency_companies\\{.*standing=\"SUPERCRITICAL\"";
        List<JsonNode> alerts;

        try (JarProcess service = new JarProcess(folder, settings, "run")) {
            service.awaitReady();
            assertThat(service.get("/health/live").statusCode()).isEqualTo(200);
            assertTopicSettings(service);
            service.ingestAndMatchOffline(stories);
            service.eventually(() -> assertThat(service.metric(gauge)).isEqualTo((double) worst));
            service.eventually(
                    () -> assertThat(service.metric("solvency_lag_records")).isZero());
            alerts = service.tail("alerts");
            assertOneLineError(settings, "is in use by another process");
            assertOneLineError(
                    JarProcess.settings("DATA_DIR", "other", "KAFKA_PORT", settings.get("SOLVENCY_KAFKA_PORT")),
                    "is in use; choose another with --kafka-port");
            service.stop();
            assertThat(service.err()).doesNotContain("WARN", "ERROR", "Exception");
        }
        try (JarProcess service = new JarProcess(folder, settings, "run")) {
            service.awaitReady();
            assertThat(service.metric(gauge)).as("right as soon as it is ready").isEqualTo((double) worst);
        }
        try (JarProcess service = new JarProcess(folder, settings, "run")) {
            service.awaitReady();
            assertThat(service.metric(gauge)).isEqualTo((double) worst);
            service.command("ingest", stories);
            int sent = Files.readAllLines(stories).size();
            service.eventually(
                    () -> assertThat(service.metric("solvency_filings_total\\{outcome=\"(repeated|superseded)\""))
                            .isEqualTo(sent));
            assertThat(service.tail("alerts")).containsExactlyInAnyOrderElementsOf(alerts);
        }
        try (JarProcess demo = new JarProcess(folder, settings, "demo", "--data-dir", "solvency-data")) {
            assertThat(demo.exitCode()).isEqualTo(2);
            assertThat(demo.err()).contains("holds filings that are not the demo's");
        }
    }

    @Test
    void anOverdueReportIsWarnedOfOnceAcrossAKillAndClearsWhenItComes() throws Exception {
        Map<String, String> settings = JarProcess.settings("OVERDUE_WAIT", "2", "LANG", "uk");
        Period missing = Period.containing(LocalDate.now(ZoneOffset.UTC)).plus(-2);
        try (JarProcess service = new JarProcess(folder, settings, "run")) {
            service.awaitReady();
            service.command("ingest", reports("1", missing.plus(-2), missing.plus(-1)));
            service.eventually(() -> assertThat(service.tail("warnings")).hasSize(1));
        }
        try (JarProcess service = new JarProcess(folder, settings, "run")) {
            service.awaitReady();
            // A second company's warning shows that the clock has run again.
            service.command("ingest", reports("2", missing.plus(-2), missing.plus(-1)));
            service.eventually(() -> assertThat(service.tail("warnings")).hasSize(2));
            service.command("ingest", reports("1", missing, missing.plus(1)));
            service.eventually(() -> assertThat(
                            TestJson.fields(service.tail("warnings"), "company_id", "sequence", "cause"))
                    .containsExactlyInAnyOrder("00000001 1 CLOCK", "00000002 1 CLOCK", "00000001 2 NEW_PERIOD"));
            assertThat(service.command("tail", "warnings", "--from-beginning", "--until-end", "--lang", "uk")
                            .out())
                    .contains("+ Звіт досі не надійшов", "− Звіт досі не надійшов", "звіт за " + missing);
        }
    }

    private Path reports(String company, Period... periods) throws IOException {
        return DemoFilingsFile.write(
                folder.resolve("reports.jsonl"),
                Stream.of(periods)
                        .map(period -> report(period.toString())
                                .company(company)
                                .closing(SOUND)
                                .sent()));
    }

    @Test
    void theDemoShowsAlertsAndAddressesAndNoLog() throws Exception {
        try (JarProcess demo = new JarProcess(folder, JarProcess.settings(), "demo", "--pace", "0.1")) {
            demo.eventually(() -> assertThat(demo.out())
                    .contains(
                            "Early warning: + ",
                            "Signs found",
                            "Worsened",
                            "Alert cancelled",
                            "Cleared by a new report",
                            "ТОВ «",
                            "Кп"));
            assertThat(demo.out()).doesNotContain("Sharp fall in cash");
            demo.eventually(() -> assertThat(TestJson.parse(demo.get("/api/v1/cases?portfolio=demo-loans")
                                    .body())
                            .get("items"))
                    .hasSize(4)
                    .anyMatch(review -> review.get("assignee").asText().equals("local")));
            demo.stop();
            assertThat(demo.err())
                    .contains("http://" + demo.address("HTTP") + "/metrics")
                    .doesNotContain("INFO", "WARN", "ERROR", "SLF4J", "Exception");
            Matcher data = Pattern.compile("Data +(.*)").matcher(demo.err());
            assertThat(data.find()).isTrue();
            assertThat(Path.of(data.group(1))).doesNotExist();
        }
    }

    @Test
    void theLauncherWorksFromAnyFolderInTheCLocale() throws Exception {
        DemoFilingsFile.write(
                folder.resolve("filing"),
                Stream.of(report("2025Q1").named("Верба", null).closing(SOUND).sent()));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("solvency").toAbsolutePath());
        // The shell makes the Cyrillic name, because this JVM may itself be in a locale that has none.
        ProcessBuilder launch = new ProcessBuilder(
                        "bash",
                        "-c",
                        "name=$(printf '\\320\\267\\320\\262 1'); mv filing \"$name\"; ./link assess \"$name\"")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        launch.environment().put("LC_ALL", "C");
        Process process = launch.start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("Верба", "No signs of insolvency")
                .doesNotContain("building");
        assertThat(process.waitFor()).isZero();
    }

    private void assertOneLineError(Map<String, String> settings, String words) throws Exception {
        try (JarProcess second = new JarProcess(folder, settings, "run")) {
            assertThat(second.exitCode()).isEqualTo(3);
            assertThat(second.err()).hasLineCount(1).contains(words);
        }
    }

    private static void assertTopicSettings(JarProcess service) throws Exception {
        try (Admin admin = new KafkaCluster(service.address("KAFKA"), "solvency", Map.of()).admin()) {
            for (String expected : List.of(
                    "filings retention.ms -1",
                    "alerts retention.ms -1",
                    "alerts compression.type uncompressed",
                    "warnings compression.type uncompressed",
                    "assessments cleanup.policy compact",
                    "sectors cleanup.policy compact",
                    "rejected cleanup.policy delete")) {
                String[] parts = expected.split(" ", -1);
                ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, "solvency." + parts[0]);
                assertThat(admin.describeConfigs(List.of(topic))
                                .all()
                                .get()
                                .get(topic)
                                .get(parts[1])
                                .value())
                        .as(expected)
                        .isEqualTo(parts[2]);
            }
        }
    }
}
