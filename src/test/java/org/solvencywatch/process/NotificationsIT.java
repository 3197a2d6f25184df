package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.notify.SilentServer;
import org.solvencywatch.notify.TestMailServer;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestCertificates;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

class NotificationsIT {

    private static final int COMPANIES = 120;
    private static final String CASE = "/api/v1/cases/" + NotifySamples.code(0);
    private static final String PORTFOLIO = "/api/v1/portfolios/loans";
    private static final List<String> BORROWERS = IntStream.range(0, COMPANIES)
            .filter(number -> number % 3 != 1)
            .mapToObj(NotifySamples::code)
            .toList();

    @TempDir
    Path folder;

    @Test
    void aKillALostReadModelAndFailingDestinationsLoseNoActionAndNoAlert() throws Exception {
        Map<String, String> settings = JarProcess.settings("DATA_DIR", "data", "NOTIFY", "notify.yml");
        try (RecordingWebhook webhook = new RecordingWebhook();
                SilentServer dead = new SilentServer();
                TestMailServer mail = new TestMailServer(TestCertificates.in(folder))) {
            Files.writeString(folder.resolve("notify.yml"), """
                    destinations:
                      dead: %s
                      risk: %s
                      team: %s
                    subscriptions:
                      - {to: dead, wait: 1s}
                      - {to: risk, portfolio: loans, events: [alerts], wait: 1s}
                      - {to: team, portfolio: loans, wait: 1s}
                    """.formatted(
                            RecordingWebhook.destinationAt(dead.origin()), webhook.destination(), mail.destination()));

            try (JarProcess first = new JarProcess(folder, settings, "run")) {
                first.awaitReady();
                act(
                        first,
                        "PUT",
                        PORTFOLIO,
                        BORROWERS.stream()
                                .map(code -> "{\"company_id\": \"" + code + "\", \"exposure\": 100}")
                                .collect(joining(",", "{\"companies\": [", "]}")));
                file(first, "2024Q4", TestFiling.UNCOVERED);
                first.eventually(() -> assertThat(webhook.events()).isNotEmpty());
                webhook.answerWith(503);
                file(first, "2025Q1", TestFiling.SOUND);
                first.eventually(() -> assertThat(first.metric("solvency_notify_failing\\{destination=\"risk"))
                        .isEqualTo(1));
                act(
                        first,
                        "POST",
                        CASE,
                        "{\"status\": \"IN_REVIEW\", \"assignee\": \"analyst\", \"note\": \"Asked for a plan\"}");
                assertThat(first.err()).doesNotContain("made-up", "whsec");
            }
            Utils.delete(folder.resolve("data/view").toFile());

            try (JarProcess second = new JarProcess(folder, settings, "run")) {
                second.awaitReady();
                file(second, "2025Q4", TestFiling.UNCOVERED);
                second.eventually(() -> assertThat(second.metric("solvency_notify_failures_total\\{destination=\"risk"))
                        .isPositive());
                webhook.answerWith(200);

                assertActionsKept(second);
                assertEveryAlertOfThePortfolioCame(second, webhook);
                second.eventually(() -> assertThat(mail.texts())
                        .anySatisfy(text -> assertThat(text)
                                .contains("Latest note: Asked for a plan", "Our exposure 100 ", "&portfolio=loans")));
                assertThat(second.metric("solvency_notify_lag_records\\{destination=\"dead"))
                        .isPositive();
                second.stop();
                assertThat(second.err())
                        .contains("Notifications to risk", "HTTP 503")
                        .doesNotContain("made-up", "whsec", "did not stop");
            }
        }
    }

    private static void act(JarProcess service, String method, String path, String json) throws Exception {
        var reply = service.send(
                method,
                path,
                HttpRequest.BodyPublishers.ofString(json),
                HttpResponse.BodyHandlers.ofString(),
                "Content-Type",
                "application/json");
        assertThat(reply.statusCode()).as(reply.body()).isBetween(200, 299);
    }

    /** Every company files alike, and so gets one alert. */
    private void file(JarProcess service, String period, String balance) throws IOException {
        Path filings = DemoFilingsFile.write(
                folder.resolve(period + ".jsonl"),
                IntStream.range(0, COMPANIES)
                        .mapToObj(number -> TestFiling.report(period)
                                .company(NotifySamples.code(number))
                                .opening(TestFiling.UNCOVERED)
                                .closing(balance)
                                .income(TestFiling.LOSS)
                                .sent()));
        CommandResult ingest = service.command("ingest", filings);
        assertThat(ingest.code()).as(ingest.err()).isZero();
    }

    private static void assertActionsKept(JarProcess service) {
        service.eventually(() -> {
            assertThat(service.get(PORTFOLIO).body()).contains(BORROWERS);
            assertThat(service.get(CASE).body()).contains("IN_REVIEW", "analyst", "Asked for a plan");
        });
    }

    private static void assertEveryAlertOfThePortfolioCame(JarProcess service, RecordingWebhook webhook) {
        service.eventually(() -> {
            List<JsonNode> alerts = TestJson.parse(
                            service.get("/api/v1/alerts?page_size=1000").body())
                    .path("items")
                    .valueStream()
                    .sorted(Comparator.comparingInt(
                            alert -> alert.get("sequence").asInt()))
                    .toList();
            assertThat(alerts).hasSize(3 * COMPANIES);
            assertThat(byCompany(webhook.events().stream().distinct()))
                    .isEqualTo(byCompany(alerts.stream()
                            .filter(alert ->
                                    BORROWERS.contains(alert.get("company_id").asText()))));
        });
        assertThat(webhook.statuses())
                .as("a signature that fails is a 401")
                .contains(503)
                .doesNotContain(401);
    }

    private static Map<String, List<JsonNode>> byCompany(Stream<JsonNode> events) {
        return events.collect(
                Collectors.groupingBy(event -> event.get("company_id").asText()));
    }
}
