package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.backtest.fit.XgboostLibrary;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.TestModels;

/** On a made-up country in which companies with more debt than assets, and no cash, go to court. */
class BacktestCommandTest {
    private static final int COMPANIES = 3000;
    private static final String HEADINGS =
            "edrpou,year,kved,1010,1100,1125,1165,1420,1600,1615,1620,2000,2050,2350,2515";

    @TempDir
    static Path folder;

    private static final List<String> ROWS = new ArrayList<>();
    private static final List<Integer> FAILED = new ArrayList<>();
    private static Path filings;
    private static Path outcomes;
    private static JsonNode plain;

    @BeforeAll
    static void makeACountry() throws IOException {
        Random random = new Random(2022);
        for (int company = 1; company <= COMPANIES; company++) {
            double size = Math.exp(7 + 1.5 * random.nextGaussian());
            double distress = random.nextDouble();
            ROWS.add(row(company, 2021, size, random.nextDouble(), random));
            ROWS.add(row(company, 2022, size, distress, random));
            if (random.nextDouble() < 0.7 * Math.pow(distress, 4)) {
                FAILED.add(company);
            }
        }
        filings = write("filings.csv", HEADINGS, ROWS.stream());
        outcomes = cases("outcomes.csv", FAILED.stream());
        plain = backtest(filings, outcomes);
    }

    private static String row(int company, int year, double size, double distress, Random random) {
        double[] assets = {
            random.nextDouble(), random.nextDouble(), random.nextDouble(), (1 - distress) * random.nextDouble()
        };
        double total = Arrays.stream(assets).sum();
        double debts = total * distress * (1 + random.nextDouble());
        double sales = 4 * random.nextDouble();
        double net = 0.3 * (random.nextDouble() - distress);
        return company + "," + year + ",10.71,"
                + DoubleStream.of(
                                assets[0],
                                assets[1],
                                assets[2],
                                assets[3],
                                total - debts,
                                0.2 * debts,
                                0.7 * debts,
                                0.1 * debts,
                                sales,
                                Math.max(0, sales - net),
                                net,
                                0.05)
                        .mapToObj(share -> Long.toString(Math.round(share * size)))
                        .collect(joining(","));
    }

    private static Path write(String name, String headings, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(headings), rows).toList());
    }

    private static Path cases(String name, Stream<Integer> companies) throws IOException {
        return write(name, "edrpou,date", companies.map(company -> company + ",2024-06-30"));
    }

    private static CommandResult run(Path from, Path cases, Object... flags) {
        return CommandResult.run(
                Stream.concat(Stream.of("backtest", from, "--outcomes", cases, "--as-of", "2022Q4"), Stream.of(flags))
                        .toArray());
    }

    private static JsonNode backtest(Path from, Path cases, Object... flags) {
        return run(
                        from,
                        cases,
                        Stream.concat(Stream.of("--format", "jsonl"), Stream.of(flags))
                                .toArray())
                .events()
                .get(0);
    }

    @Test
    void itFindsWhatIsThereToFind() {
        assertThat(TestJson.fields(List.of(plain), "companies", "cases", "until", "horizon_months"))
                .containsExactly(COMPANIES + " " + FAILED.size() + " 2024-06-30 18");
        for (String id : List.of(
                "priority_cv", "statutory_tests", "altman_1983", "two_factor", "conan_holder", "NEGATIVE_EQUITY")) {
            assertThat(plain.at("/predictors/" + id + "/auc/low").asDouble())
                    .as(id)
                    .isGreaterThan(0.6);
        }
        assertThat(plain.at("/lead_over_liabilities/auc/low").asDouble()).isPositive();
        assertThat(plain.at("/predictors/altman_1968/auc").isNull()).isTrue();
        assertThat(plain.at("/calibration/0/bands"))
                .hasSize(6)
                .allSatisfy(band -> assertThat(band.get("predicted").asDouble())
                        .isCloseTo(band.at("/observed/value").asDouble(), within(0.15)));
    }

    @Test
    void recallPrecisionAndLiftAreTheCounts() {
        List<Integer> flagged = ROWS.stream()
                .map(row -> row.split(",", -1))
                .filter(cells -> cells[1].equals("2022") && cells[7].startsWith("-"))
                .map(cells -> Integer.valueOf(cells[0]))
                .toList();
        double caught = (double) flagged.stream().filter(FAILED::contains).count();

        JsonNode signal = plain.at("/predictors/NEGATIVE_EQUITY");
        assertThat(signal.get("share_flagged").asDouble()).isEqualTo((double) flagged.size() / COMPANIES);
        assertThat(signal.at("/recall/value").asDouble()).isEqualTo(caught / FAILED.size());
        assertThat(signal.at("/precision/value").asDouble()).isEqualTo(caught / flagged.size());
        assertThat(signal.at("/lift/value").asDouble())
                .isCloseTo(caught / flagged.size() * COMPANIES / FAILED.size(), within(1e-12));
    }

    @Test
    void withTheOutcomesShuffledEveryAucFallsToAboutAHalf() throws IOException {
        List<Integer> companies =
                new ArrayList<>(IntStream.rangeClosed(1, COMPANIES).boxed().toList());
        Map<String, List<Double>> areas = new TreeMap<>();
        for (int seed = 1; seed <= 6; seed++) {
            Collections.shuffle(companies, new Random(seed));
            JsonNode shuffled = backtest(
                    filings,
                    cases("shuffled.csv", companies.stream().limit(FAILED.size())),
                    "--fit-form",
                    seed % 2 == 0 && XgboostLibrary.loadFailure() == null ? "trees" : "logistic");
            shuffled.get("predictors")
                    .forEachEntry((id, measure) -> Stream.of("auc", "auc_within_size")
                            .filter(measure::hasNonNull)
                            .forEach(name -> areas.computeIfAbsent(id + " " + name, unseen -> new ArrayList<>())
                                    .add(measure.get(name).get("value").asDouble())));
        }

        assertThat(areas)
                .containsKeys("priority auc", "priority_cv auc", "priority_cv auc_within_size")
                .hasSizeGreaterThan(100)
                .allSatisfy((name, values) -> {
                    assertThat(values).as(name).allMatch(area -> Math.abs(area - 0.5) < 0.07);
                    assertThat(values.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .average()
                                    .orElseThrow())
                            .as(name)
                            .isCloseTo(0.5, within(0.025));
                });
    }

    @Test
    void neitherLaterPeriodsNorTheOrderOfTheInputChangeAFigure() throws IOException {
        List<String> rows = new ArrayList<>(ROWS);
        FAILED.forEach(company -> rows.add(company + ",2023,64.19,1,0,0,0,-999,0,1000,0,0,0,-5,0"));
        rows.add("77777,2023,10.71,1,0,0,0,1,0,0,0,0,0,0,0");
        Collections.shuffle(rows, new Random(2));

        assertThat(backtest(write("later.csv", HEADINGS, rows.stream()), outcomes))
                .isEqualTo(plain);
    }

    @Test
    void whoIsACaseAndWhoIsLeftOut() throws IOException {
        Path few = write(
                "few.csv",
                HEADINGS,
                Stream.concat(ROWS.stream().limit(20), ROWS.stream().skip(20).limit(1)));
        Path kinds = write(
                "kinds.csv",
                "Дата;ЄДРПОУ;Kind",
                Stream.of(
                        "31.12.2022;1;case_opened",
                        "01.05.2023;1;case_opened",
                        "01.01.2023;2.0;case_opened",
                        "01.02.2023;2;case_opened",
                        "01.03.2023;3;restructuring",
                        "01.04.2023;4;restructuring",
                        "2023-06-30 00:00:00;4;CASE_OPENED",
                        "01.07.2023;5;case_opened",
                        "01.02.2023;11;case_opened",
                        "01.02.2023;999;case_opened"));

        JsonNode found = backtest(few, kinds, "--until", "2023-06-30");

        assertThat(TestJson.fields(List.of(found), "companies", "cases")).containsExactly("8 2");
        assertThat(TestJson.fields(
                        List.of(found.get("left_out")),
                        "no_balance",
                        "in_court_before",
                        "other_kind",
                        "cases_without_balance"))
                .containsExactly("1 1 1 2");
        assertThat(backtest(few, kinds, "--case-kinds", "case_opened, restructuring")
                        .get("cases")
                        .asInt())
                .isEqualTo(4);
        assertThat(run(few, kinds).out()).contains("Nothing is cross-validated");
        assertThat(run(few, kinds, "--fit", folder.resolve("unfit")).err()).contains("fit: it takes 10 companies");
        assertThat(folder.resolve("unfit")).doesNotExist();
    }

    @Test
    void aFittedFileCanBeNamedByTheRules() throws IOException {
        Path model = folder.resolve("own.properties");
        Path rules = Files.writeString(folder.resolve("rules"), "priority.model = own.properties");
        assertThat(backtest(filings, outcomes, "--fit", model)).isEqualTo(plain);

        JsonNode own = backtest(filings, outcomes, "--rules", rules);
        assertThat(own.get("rules_version")).isNotEqualTo(plain.get("rules_version"));
        double expected = predictedCases(own.at("/calibration/1/bands"));
        assertThat(expected).as("a fit expects as many cases as it saw").isCloseTo(FAILED.size(), within(0.01));
        assertThat(CommandResult.run("assess", filings, "--company", "1", "--rules", rules)
                        .out())
                .contains("within 18 months");
        Path printed = Files.writeString(
                Files.createDirectory(folder.resolve("away")).resolve("rules"),
                CommandResult.run("rules", "--rules", rules).out());
        assertThat(CommandResult.run("rules", "--rules", printed).out())
                .contains(own.get("rules_version").asText());
    }

    @Test
    void leftToItselfAFitTakesTheFormThatCrossValidatesBetter() throws IOException {
        TestModels.assumeTreesCanBeFitted();
        // Middling stock is nothing to the logistic form, and here it decides who goes to court.
        Path byStock = cases(
                "by-stock.csv",
                ROWS.stream()
                        .map(row -> row.split(",", -1))
                        .filter(cells -> cells[1].equals("2022") && Math.abs(stockShare(cells) - 0.4) < 0.05)
                        .map(cells -> Integer.valueOf(cells[0])));
        Path model = folder.resolve("chosen.model");

        JsonNode chosen = backtest(filings, byStock, "--fit", model);

        assertThat(chosen.at("/forms/trees/auc/low").asDouble())
                .isGreaterThan(chosen.at("/forms/logistic/auc/high").asDouble());
        assertThat(chosen.at("/predictors/priority_cv")).isEqualTo(chosen.at("/forms/trees"));
        assertThat(model).content().contains("form = trees", "if stock < ");
        assertThat(plain.get("form").asText()).isEqualTo("logistic");
        assertThat(plain.at("/forms/logistic/auc/value").asDouble())
                .isGreaterThan(plain.at("/forms/trees/auc/value").asDouble());
    }

    private static double stockShare(String[] cells) {
        return Double.parseDouble(cells[4])
                / Stream.of(cells[3], cells[4], cells[5])
                        .mapToDouble(Double::parseDouble)
                        .sum();
    }

    @Test
    void theFirstTwelveMonthsAreMeasuredAndFittedApart() throws IOException {
        List<String> dates = List.of("2023-03-31", "2023-12-31", "2024-01-01", "2026-06-30");
        Path dated = write(
                "dated.csv", "edrpou,date", FAILED.stream().map(company -> company + "," + dates.get(company % 4)));
        long early = FAILED.stream().filter(company -> company % 4 < 2).count();
        Path rules = Files.writeString(folder.resolve("dated.rules"), "priority.model = dated.model");
        backtest(filings, dated, "--fit-form", "logistic", "--fit", folder.resolve("dated.model"));

        JsonNode found = backtest(filings, dated, "--fit-form", "logistic", "--rules", rules);

        JsonNode bands = found.get("calibration")
                .valueStream()
                .filter(each -> each.get("id").asText().equals("priority_12m"))
                .findFirst()
                .orElseThrow()
                .get("bands");
        assertThat(bands.valueStream()
                        .mapToLong(band -> band.get("cases").asLong())
                        .sum())
                .isEqualTo(early);
        assertThat(predictedCases(bands)).isCloseTo((double) early, within(2.0));
        assertThat(found.at("/twelve_months/priority_cv/auc/low").asDouble()).isGreaterThan(0.7);
        assertThat(found.at("/twelve_months/priority_cv/auc_after_first_quarter"))
                .isNotEqualTo(found.at("/twelve_months/priority_cv/auc"));
        assertThat(found.at("/predictors/HIGH_PRIORITY/flagged").asInt()).isEqualTo(COMPANIES / 100);
        assertThat(plain.get("twelve_months")).as("no case came that early").isEmpty();
    }

    private static double predictedCases(JsonNode bands) {
        return bands.valueStream()
                .mapToDouble(band ->
                        band.get("predicted").asDouble() * band.get("companies").asInt())
                .sum();
    }

    @Test
    void thePageDrawsTheCurvesAndNeedsNothingElse() throws IOException {
        Path file = folder.resolve("page.html");
        CommandResult result = run(filings, outcomes, "--html", file, "--lang", "uk");

        Document page = Jsoup.parse(file);
        assertThat(page.select("figcaption").eachText())
                .startsWith("Криві ROC", "Накопичена частка виявлених справ", "Калібрування")
                .anyMatch(title -> title.startsWith("Альтман 1983, AUC 0,"));
        assertThat(page.select("figure > svg polyline").get(0).attr("points"))
                .startsWith("0.0,300.0 ")
                .endsWith(" 300.0,0.0");
        assertThat(page.select("script, link, [src], [href]")).isEmpty();
        assertThat(page.select("td").eachText())
                .allSatisfy(
                        cell -> assertThat(result.out().replace('\u00a0', ' ')).contains(cell));
        assertThat(page.html()).doesNotContain("NaN", "{}");
    }

    @Test
    void aBadRowIsRefusedAndTheRestCount() throws IOException {
        Path bad = write(
                "bad.csv",
                "Court cases\nedrpou,date",
                Stream.of("1,2024-01-01", "2,01/02/2024", "3,2024-02-30", "4,2924-01-01", "a b,2024-01-01", "6"));

        CommandResult result = run(filings, bad);

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err())
                .contains(
                        "bad.csv line 1: taken for a title",
                        "line 4: refused: the date is \"01/02/2024\"",
                        "line 5: refused",
                        "line 6: refused: the date 2924",
                        "line 7: refused: \"a b\"",
                        "line 8: refused: the date is missing",
                        "5 refused");
        assertThat(result.out()).containsIgnoringWhitespaces("1 bankruptcy case (0.03%)");
    }

    @Test
    void aWrongCallSaysWhatIsWrong() throws IOException {
        Map.of(
                        run(filings, filings), "no row of headings",
                        run(filings, folder.resolve("absent.csv")), "absent.csv: no such file",
                        run(filings, write("kind.csv", "edrpou,date,kind", Stream.of("1,2024-01-01,filed"))),
                                "such as \"filed\"",
                        run(filings, cases("strangers.csv", Stream.of(88888))), "nothing can be measured",
                        run(filings, outcomes, "--until", "2022-12-31"), "until: 2022-12-31",
                        run(filings, outcomes, "--fit", outcomes), "also another file",
                        run(filings, outcomes, "--html", folder.resolve("no/page.html")), "does not exist",
                        CommandResult.run("backtest", filings), "needs outcomes and as-of",
                        CommandResult.run("backtest", filings, "--as-of", "2022"), "not a period such as")
                .forEach((result, words) -> {
                    assertThat(result.code()).as(words).isEqualTo(2);
                    assertThat(result.err()).contains(words);
                });
    }
}
