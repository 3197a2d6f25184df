package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** The console alone and behind a token, in front of a processor that has none. */
class ConsoleIT {
    private static final String TOKEN = "a-made-up-token-for-tests";
    private static final String[] BEARER = {"Authorization", "Bearer " + TOKEN};
    private static final String[] FORM = {"Content-Type", "application/x-www-form-urlencoded"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "demo", "console"})
    void anotherAddressThanLoopbackNeedsAToken(String command) {
        CommandResult result = CommandResult.run(
                command, "--http-host", "0.0.0.0", "--http-token", " ", "--data-dir", folder.resolve("data"));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("needs --http-token");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void itWaitsForTheProcessorGuardsItsPagesAndOutlivesKafka() throws Exception {
        Map<String, String> settings = JarProcess.settings("HTTP_TOKEN", TOKEN + "\n");
        Map<String, String> own = new HashMap<>(settings);
        own.put("SOLVENCY_HTTP_PORT", Integer.toString(LoopbackPorts.freePort(0)));
        Path rules = Files.writeString(folder.resolve("rules.properties"), "level.coverage = 1.4");
        Path stories = DemoFilingsFile.write(folder);
        try (JarProcess console = new JarProcess(
                folder,
                own,
                "console",
                "--rules",
                rules.toString(),
                "--kafka-property",
                "producer.delivery.timeout.ms=16000")) {
            console.eventually(
                    () -> assertThat(console.get("/health/ready").body()).contains("DOWN"));
            assertThat(console.get("/api/v1/companies/1", BEARER).statusCode())
                    .as("not a 404 before it knows")
                    .isEqualTo(503);
            assertThat(console.get("/watchlist.csv", BEARER).statusCode()).isEqualTo(503);
            assertGuarded(console);

            String company = TestJson.parse(Files.readAllLines(stories).get(0))
                    .get("company_id")
                    .asText();
            try (JarProcess processor = new JarProcess(folder, settings, "run", "--no-console")) {
                processor.awaitReady();
                console.awaitReady();
                assertThat(processor.get("/api/v1/companies", BEARER).statusCode())
                        .isEqualTo(404);
                assertThat(console.post("/api/v1/filings", Files.readString(stories), BEARER)
                                .statusCode())
                        .isEqualTo(202);
                console.eventually(() -> assertThat(page(console, "/watchlist").select("tr.company"))
                        .hasSize(48));
                assertThat(page(console, "/companies/" + company)
                                .select("#other-rules")
                                .text())
                        .contains("other rules", RuleCatalogue.DEFAULTS.version());
                assertLongListsOfCodesWork(console, company);
            }
            assertThat(console.post(
                                    "/api/v1/filings",
                                    Files.readAllLines(stories).get(0),
                                    BEARER)
                            .statusCode())
                    .as("not acknowledged")
                    .isEqualTo(503);
            console.eventually(() -> assertThat(
                            page(console, "/watchlist").select("#caution").text())
                    .contains("not being updated", "Kafka"));
            assertThat(page(console, "/watchlist").select("tr.company")).hasSize(48);
            assertThat(console.get("/metrics").body()).contains("solvency_view_lag_records NaN");
            console.stop();
            assertThat(console.err()).doesNotContain(TOKEN, "\tat ");
        }
    }

    private static void assertGuarded(JarProcess console) throws Exception {
        for (String path : List.of(
                "/",
                "/watchlist.csv",
                "/companies/1",
                "/assets/console.js",
                "/api/v1/openapi.json",
                "/api/v1/alerts",
                "/nothing",
                "/metrics/x")) {
            assertThat(console.get(path).statusCode()).as(path).isEqualTo(401);
            assertThat(console.get(path, "Authorization", "Bearer " + TOKEN + "x")
                            .statusCode())
                    .as(path)
                    .isEqualTo(401);
        }
        assertThat(console.post("/api/v1/filings", "{}").headers().firstValue("Content-Type"))
                .contains("application/problem+json");
        assertThat(console.post("/upload", "{}").statusCode()).isEqualTo(401);
        assertThat(List.of(console.get("/metrics"), console.get("/health/live")))
                .allMatch(reply -> reply.statusCode() == 200);

        assertThat(console.post("/sign-in", "token=wrong", FORM).headers().firstValue("Set-Cookie"))
                .isEmpty();
        HttpResponse<String> signedIn = console.post("/sign-in", "token=" + TOKEN + "&next=//other.example", FORM);
        assertThat(signedIn.headers().firstValue("Location")).contains("/");
        String cookie = signedIn.headers().firstValue("Set-Cookie").orElseThrow();
        assertThat(cookie).contains("HttpOnly", "SameSite=Lax").doesNotContain(TOKEN);
        HttpResponse<String> home = console.get("/", "Cookie", cookie.replaceFirst(";.*", ""));
        assertThat(home.statusCode()).isEqualTo(200);
        assertThat(home.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
    }

    private static void assertLongListsOfCodesWork(JarProcess console, String company) throws Exception {
        String codes = "codes=" + company
                + IntStream.range(0, 9000).mapToObj(i -> "%0D%0A" + i).collect(joining());
        String[] headers = Stream.of(BEARER, FORM).flatMap(Stream::of).toArray(String[]::new);
        Document page = Jsoup.parse(console.post("/watchlist", codes, headers).body());
        assertThat(page.select("tr.company").text()).contains(company);
        assertThat(page.select("main > .notice").last().text()).contains("9000 of your codes");
        assertThat(page.select("form[action='/watchlist.csv'] input[name=codes]")
                        .val())
                .startsWith(company)
                .endsWith("8999");
        assertThat(console.post("/watchlist.csv", codes, headers).body().lines())
                .hasSize(2);
    }

    private static Document page(JarProcess console, String path) throws Exception {
        return Jsoup.parse(console.get(path, BEARER).body());
    }
}
