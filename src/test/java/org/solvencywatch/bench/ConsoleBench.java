package org.solvencywatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.avro.EventJson;

/**
 * Times the console on a country: {@code mvn -Pbench-console verify}. The read model is filled by the service's own
 * code, with no broker in between; the packaged service then serves it, and is asked over HTTP.
 */
class ConsoleBench {
    private static final int COMPANIES = Integer.getInteger("companies", 300_000);
    private static final long EVENTS = Long.getLong("events", 1_000_000);
    private static final int BORROWERS = Math.min(20_000, COMPANIES);
    private static final int CASES = 2000;
    private static final int DAYS = 30;
    private static final int REQUESTS = 400;
    private static final double TARGET_MS = 200;
    private static final double OVERVIEW_TARGET_MS = 500;
    private static final String PREFIX = "ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ ";

    private final Random random = new Random(1);
    private final List<Period> periods = new ArrayList<>();
    private final List<List<RawFiling>> firms = new ArrayList<>();

    @Test
    void pagesAnswerInTime(@TempDir Path folder) throws Exception {

        Path file = folder.resolve("solvency-data/view/view.db");
        ObjectNode report = JsonNodeFactory.instance.objectNode().put("companies", COMPANIES);
        chooseFirms();
        long started = System.nanoTime();
        fillOrLink(file);
        report.put("fill_s", (System.nanoTime() - started) / 1_000_000_000);
        report.put("file_mb", Files.size(file) >> 20);
        try (JarProcess service = new JarProcess(folder, JarProcess.settings(), JarProcess.jar(List.of()), "run")) {
            service.awaitReady();
            assertThat(TestJson.parse(service.get("/api/v1/companies").body())
                            .get("total")
                            .asInt())
                    .isEqualTo(COMPANIES);
            // It is measured straight after the start, while the groups of peers are still being counted.
            long events = 0;
            for (String list : List.of("alerts", "warnings")) {
                events += TestJson.parse(service.get("/api/v1/" + list).body())
                        .get("total")
                        .asLong();
            }
            report.put("events", events);
            assertThat(events).isGreaterThanOrEqualTo(EVENTS);
            time(service, "inbox", this::inbox, report);
            time(service, "watchlist", this::filters, report);
            time(service, "search", this::search, report);
            time(service, "company", () -> "/companies/" + code(random.nextInt(COMPANIES)), report);
            savePortfolio(service);
            time(service, "portfolio_inbox", () -> narrowed(inbox()), report);
            time(service, "portfolio_watchlist", () -> narrowed(random.nextInt(4) == 0 ? search() : filters()), report);
            time(service, "portfolio_events", this::eventsOfPortfolio, report);
            time(service, "portfolio_overview", () -> "/overview?portfolio=loans" + maybe("sector", "G"), report);
            service.stop();
        }
        Files.writeString(Path.of("target/bench-console.json"), EventJson.indented(report));
        System.out.println(report);
        // The overview is no list: it sums a portfolio's exposures, and counts all of its events.
        assertThat(report.remove("portfolio_overview").get("p95_ms").asDouble())
                .isLessThanOrEqualTo(OVERVIEW_TARGET_MS);
        assertThat(report.findValues("p95_ms")).hasSize(7).allMatch(p95 -> p95.asDouble() <= TARGET_MS);
    }

    private void chooseFirms() throws BadRecordException {
        List<DemoEconomy.Quarter> seasons = DemoEconomy.quarters(1, 3000, LocalDate.parse("2026-06-01"));
        seasons.subList(seasons.size() - 4, seasons.size()).forEach(season -> periods.add(season.period()));
        Map<String, Map<Period, RawFiling>> latest = new TreeMap<>();
        seasons.stream()
                .flatMap(season -> season.filings().stream())
                .filter(sent -> periods.contains(new Period(sent.year(), sent.quarter()))
                        && sent.statements().size() > 1
                        && sent.companyName() != null)
                .forEach(sent -> latest.computeIfAbsent(sent.companyId(), id -> new TreeMap<>())
                        .put(new Period(sent.year(), sent.quarter()), sent));
        latest.values().stream().filter(own -> own.size() == 4).forEach(own -> firms.add(List.copyOf(own.values())));
        dropQuietFirms();
    }

    /** Most demo companies are sound. The quietest are left out until the rest, once copied, send enough events. */
    private void dropQuietFirms() throws BadRecordException {
        Map<String, Integer> events = new HashMap<>();
        InMemoryMonitor monitor = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        for (RawFiling sent : firms.stream().flatMap(List::stream).toList()) {
            FilingResult result = monitor.file(FilingValidator.validate(
                    copy(sent, 0, 1).companyId(sent.companyId()).build(), TestFiling.NOW));
            events.merge(
                    sent.companyId(), result.alerts().size() + result.warnings().size(), Integer::sum);
        }
        ToIntFunction<List<RawFiling>> eventsOf = firm -> events.get(firm.get(0).companyId());
        firms.sort(Comparator.comparingInt(eventsOf).reversed());
        while (firms.stream().mapToInt(eventsOf).average().orElseThrow() * COMPANIES < 1.05 * (double) EVENTS) {
            firms.remove(firms.size() - 1);
        }
    }

    /** With {@code -Dview=FILE} the filled read model is kept there, and a later run starts from it. */
    private void fillOrLink(Path file) throws BadRecordException, IOException {
        Path kept = System.getProperty("view") == null ? null : Path.of(System.getProperty("view"));
        if (kept == null) {
            fill(file);
            return;
        }
        if (!Files.exists(kept)) {
            fill(kept);
        }
        Files.createDirectories(file.getParent());
        Files.createLink(file, kept);
    }

    /** One thread assesses the next thousand companies while the other writes the last. */
    private void fill(Path file) throws BadRecordException {
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
            for (int from = 0; from < COMPANIES; from += 1000) {
                List<Filing> filings = new ArrayList<>();
                for (int number = from; number < Math.min(COMPANIES, from + 1000); number++) {
                    double scale = Math.exp(new Random(number * 7919L).nextGaussian());
                    for (RawFiling sent : firms.get(number % firms.size())) {
                        filings.add(FilingValidator.validate(
                                copy(sent, number, scale).build(), TestFiling.NOW));
                    }
                }
                Runnable write =
                        stock.prepare(filings, () -> Instant.now().minus(Duration.ofHours(random.nextInt(DAYS * 24))));
                writing.join();
                writing = CompletableFuture.runAsync(write);
            }
            writing.join();
        }
    }

    /** At another size, with a code out of order and a name as long as those in the register. */
    private static RawFiling.Builder copy(RawFiling sent, int number, double scale) {
        RawFiling.Builder copy = new RawFiling.Builder()
                .companyId(code(number))
                .year(sent.year())
                .quarter(sent.quarter())
                .companyName(PREFIX + sent.companyName().replaceFirst("^\\S+ ", "") + " " + number % 977)
                .kved(sent.kved());
        sent.statements().forEach((form, columns) -> {
            columns.current()
                    .forEach((line, amount) -> copy.current(form).put(line, Math.rint(amount * scale * 10) / 10));
            Stream.ofNullable(columns.comparative())
                    .forEach(column -> column.forEach(
                            (line, amount) -> copy.comparative(form).put(line, Math.rint(amount * scale * 10) / 10)));
        });
        return copy;
    }

    private static String code(int number) {
        return Long.toString(10_000_000 + number * 7_654_321L % 40_000_003);
    }

    /** With a case for every tenth borrower. */
    private void savePortfolio(JarProcess service) throws Exception {
        List<String> codes = random.ints(0, COMPANIES)
                .distinct()
                .limit(BORROWERS)
                .mapToObj(ConsoleBench::code)
                .toList();
        String list =
                codes.stream().map(code -> code + ";" + random.nextInt(100_000)).collect(joining("\n"));
        assertThat(service.call("PUT", "/api/v1/portfolios/loans", "EDRPOU;Exposure\n" + list)
                        .statusCode())
                .isEqualTo(200);
        for (CaseStatus status : CaseStatus.values()) {
            String ticked = random.ints(CASES / CaseStatus.values().length, 0, BORROWERS)
                    .mapToObj(i -> "&company=" + codes.get(i) + ":9:9")
                    .collect(joining());
            assertThat(service.post(
                                    "/cases",
                                    "assignee=local&note=Seen&status=" + status + ticked,
                                    "Content-Type",
                                    "application/x-www-form-urlencoded")
                            .statusCode())
                    .isEqualTo(303);
        }
    }

    /** A portfolio has 400 pages at most. */
    private String narrowed(String path) {
        return path.replace("page=500", "page=100") + "&portfolio=loans"
                + (path.contains("sort=") ? "" : maybe("sort", pick("exposure", "weighted_exposure")))
                + maybe("assigned", pick("me", "nobody"));
    }

    private String eventsOfPortfolio() {
        return pick("/alerts", "/warnings") + "?portfolio=loans&page=" + pick(1, 1, 1, 2, 20)
                + maybe("since", LocalDate.now(ZoneOffset.UTC).minusDays(random.nextInt(DAYS)))
                + maybe("sector", pick("A", "C", "G", "H", "U"))
                + maybe("sort", pick("priority", "period", "time"));
    }

    private String inbox() {
        return "/inbox?since="
                + pick(
                        "all",
                        LocalDate.now(ZoneOffset.UTC)
                                .minusDays(random.nextInt(DAYS))
                                .toString())
                + "&page=" + pick(1, 1, 1, 2, 20, 500)
                + maybe("sector", pick("A", "C", "G", "H", "U"))
                + maybe("verdict", pick(SummaryVerdict.values()))
                + maybe("include", "unsupported,history")
                + maybe("sort", pick("priority", "liabilities", "name", "time", "verdict"));
    }

    private String filters() {
        return "/watchlist?page=" + pick(1, 1, 1, 2, 20, 500)
                + maybe("standing", pick("CRITICAL", "SUPERCRITICAL", "NONE", "CRITICAL,SUPERCRITICAL"))
                + maybe("level", pick(Level.values())) + maybe("sector", pick("A", "C", "G", "H", "U"))
                + maybe("size", pick(SizeBand.values()))
                + maybe("period", pick(periods.toArray()))
                + maybe(
                        "signal",
                        Signals.ALL.get(random.nextInt(Signals.ALL.size())).code())
                + (random.nextInt(10) > 0
                        ? ""
                        : "&codes="
                                + random.ints(1000, 0, COMPANIES)
                                        .mapToObj(ConsoleBench::code)
                                        .collect(joining(",")));
    }

    private String search() {
        String name =
                firms.get(random.nextInt(firms.size())).get(0).companyName().replaceAll(".*«|»", "");
        String code = code(random.nextInt(COMPANIES));
        return "/watchlist?q="
                + URLEncoder.encode(
                        pick(
                                name,
                                name.toUpperCase(Locale.ROOT),
                                name.substring(2, 6),
                                name + " 17",
                                code,
                                code.substring(0, 5),
                                "товариство",
                                "нема такого"),
                        UTF_8);
    }

    private String maybe(String name, Object value) {
        return random.nextInt(3) == 0 ? "&" + name + "=" + value : "";
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static void time(JarProcess service, String name, Supplier<String> paths, ObjectNode report)
            throws Exception {
        double[] millis = new double[REQUESTS];
        for (int i = 0; i < REQUESTS; i++) {
            String path = paths.get();
            long started = System.nanoTime();
            assertThat(service.get(path).statusCode()).as(path).isEqualTo(200);
            millis[i] = Math.rint((double) (System.nanoTime() - started) / 1e6);
        }
        Arrays.sort(millis);
        report.putObject(name)
                .put("p50_ms", millis[REQUESTS / 2 - 1])
                .put("p95_ms", millis[REQUESTS * 95 / 100 - 1])
                .put("max_ms", millis[REQUESTS - 1]);
    }
}
