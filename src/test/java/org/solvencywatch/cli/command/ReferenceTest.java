package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.bankclass.BankClass;
import org.solvencywatch.analysis.banktables.DebtorModel;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.signals.MeasuredLift;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.SolvencyIndicators;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DiagnosisInvariants;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.ReferenceData;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.TestModels;

/** Real filings, and answers from an independent implementation of the method. */
class ReferenceTest {
    @Test
    void theQuarterlyStories() throws IOException {
        Path filings = ReferenceData.path("cases/quarters.jsonl");
        ReferenceData.assertQuarters(
                CommandResult.run("assess", "--format", "jsonl", filings).events(),
                CommandResult.run("assess", "--alerts", "--format", "jsonl", filings)
                        .events());
    }

    @Test
    void theStatisticsServicesXml() {
        List<JsonNode> assessments = CommandResult.run("assess", "--format", "jsonl", ReferenceData.path("data/xml"))
                .events();
        assertThat(TestJson.fields(assessments, "company_id", "period", "level", "pp"))
                .containsExactly(
                        "12345678 2025Q4 CRITICAL -2241.2",
                        "31316718 2025Q4 UNKNOWN null",
                        "32673400 2025Q4 CURRENT -1612102.0",
                        "87654321 2025Q4 CURRENT -0.1");
        assertThat(assessments.get(2).get("kp").asDouble()).isCloseTo(1.236, within(0.0005));
        assertThat(assessments.get(2).get("kz").asDouble()).isCloseTo(0.161, within(0.0005));
    }

    @Test
    void thePanel() throws IOException {
        InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        List<Alert> alerts = new ArrayList<>();
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        new FilingLoader(
                        new FilingLoader.Request(
                                List.of(ReferenceData.path("data/panel.csv.gz")),
                                ReadOptions.NONE,
                                null,
                                Clock.systemUTC(),
                                Language.EN),
                        silent,
                        (sent, filing) -> alerts.addAll(ledger.file(filing).alerts()))
                .readAll();
        Iterator<Assessment> assessments = ledger.companies().stream()
                .flatMap(company -> ledger.assess(company).stream())
                .iterator();
        Map<String, List<Double>> overNorm = new HashMap<>();
        Map<String, NamedCsvRecord> waysOut = byKey("data/panel-way-out.csv.gz", row -> row.getField("period"));
        Map<String, NamedCsvRecord> bankClasses = byKey("cases/bank-class.csv", row -> row.getField("year") + "Q4");
        assertThat(List.of(waysOut.size(), bankClasses.size())).containsExactly(9493, 42);
        for (NamedCsvRecord row : ReferenceData.rows("data/panel-expected.csv.gz")) {
            String key = row.getField("company_id") + " " + row.getField("period");
            Assessment actual = assessments.next();
            assertThat(actual.company() + " " + actual.period()).isEqualTo(key);
            SolvencyIndicators figures = actual.indicators();
            assertThat(actual.level() + " " + figures.startBasis())
                    .as(key)
                    .isEqualTo(row.getField("level") + " " + row.getField("start_basis"));
            assertFigure(key, figures.pp(), row.getField("pp"));
            assertFigure(key, figures.ppStart(), row.getField("pp_start"));
            assertFigure(key, figures.kp(), row.getField("kp"));
            assertFigure(key, figures.kz(), row.getField("kz"));
            for (String model : row.getHeader().subList(8, 15)) {
                assertFigure(
                        key + " " + model,
                        actual.diagnosis().models().get(model).score(),
                        row.getField(model));
            }
            DiagnosisInvariants.check(actual);
            Optional.ofNullable(waysOut.remove(key)).ifPresent(expected -> assertWayOut(actual, expected));
            Optional.ofNullable(bankClasses.remove(key)).ifPresent(expected -> assertBankClass(actual, expected));
            actual.diagnosis()
                    .models()
                    .get("credit_men")
                    .factors()
                    .forEach((factor, value) -> overNorm.computeIfAbsent(factor, unseen -> new ArrayList<>())
                            .add(value));
        }
        assertThat(assessments).isExhausted();
        assertThat(List.of(waysOut, bankClasses)).allMatch(Map::isEmpty);
        assertThat(overNorm.values())
                .as("the norms of credit_men are the medians")
                .hasSize(5)
                .allSatisfy(values -> {
                    Collections.sort(values);
                    assertThat((values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2)
                            .isCloseTo(1, within(2e-6));
                });
        CompanyMonitor clock = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        assertThat(ledger.companies())
                .noneMatch(company -> clock.hasOverdueChange(company, LocalDate.parse("2025-03-01")));
        assertThat(alerts).hasSize(17_244);
        assertThat(ledger.companies().stream().collect(groupingBy(CompanyState::standing, Collectors.counting())))
                .contains(entry(Standing.CRITICAL, 4646L), entry(Standing.SUPERCRITICAL, 4847L));
    }

    private static Map<String, NamedCsvRecord> byKey(String file, Function<NamedCsvRecord, String> period)
            throws IOException {
        return ReferenceData.rows(file).stream()
                .collect(Collectors.toMap(row -> row.getField("company_id") + " " + period.apply(row), row -> row));
    }

    private static void assertWayOut(Assessment actual, NamedCsvRecord expected) {
        assertThat(Stream.of(actual.wayOut().debtRelief(), actual.wayOut().newEquity())
                        .map(amount -> amount == null
                                ? ""
                                : amount.thousands().setScale(3).toPlainString()))
                .as("%s", actual.company())
                .containsExactly(expected.getField("debt_relief"), expected.getField("new_equity"));
    }

    private static void assertBankClass(Assessment actual, NamedCsvRecord expected) {
        AssignedClass grade = actual.diagnosis().classes().get("nbu_351");
        DebtorModel model = BankClass.of(actual.accounts()).model();
        assertThat(List.of(
                        (model.small() ? "small/" : "large/") + model.sections(),
                        grade.score(),
                        grade.label().code()))
                .as("%s", actual.company())
                .isEqualTo(List.of(
                        expected.getField("group"),
                        Double.valueOf(expected.getField("score")),
                        expected.getField("class")));
    }

    @Test
    void aCompanyWhoseEveryLineDoubledKeepsItsBorrowerClass() {
        assertThat(CommandResult.run("assess", "--format", "jsonl", ReferenceData.path("cases/doubled.csv"))
                        .events())
                .extracting(event -> event.at("/classes/borrower/code").asText())
                .containsExactly("Г", "Г");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xml/32673400-2025-form1.xml xml/32673400-2025-form2.xml xml/32673400-2025-form3.xml | DIVIDENDS_ON_CREDIT \
                | ratios/operating_cash_flow=108797 ratios/investing_cash_flow=-125336 ratios/financing_cash_flow=-47179 \
                  cash_flow/current/3400=-63718 ratios/free_cash_flow=-16539 ratios/operating_cash_cover=0.065 ratios/net_borrowing=103463 \
                  ratios/estimated_operating_cash_flow=126461 ratios/working_capital_need=928343.077 \
                  ratios/working_capital=381940 ratios/working_capital_gap=546403.077 signal/dividends_paid=99287
            xml/31316718-2025-form3-indirect.xml | | ratios/operating_cash_flow=6827595
            published/42801671-2019Q4-form3.pdf published/42801671-2020Q4-form3.pdf | OPERATING_CASH_DRAIN \
                | signal/operating_cash_flow=-2609 signal/operating_cash_flow_year_ago=-28153
            published/43580771-2025Q4-form1.pdf published/43580771-2025Q4-form3.pdf | LIVING_ON_LOANS_OR_DISPOSALS \
                | signal/loans_and_disposals=77570 signal/operating_cash_drain=108499 signal/assets=227821
            """)
    void realCashFlows(String files, String signal, String expected) {
        List<JsonNode> periods = CommandResult.run(Stream.concat(
                                Stream.of("assess", "--format=jsonl"),
                                Stream.of(files.split(" ", -1)).map(file -> ReferenceData.path("data/" + file)))
                        .toArray())
                .events();
        ObjectNode latest = (ObjectNode) periods.get(periods.size() - 1);
        latest.get("signals")
                .valueStream()
                .filter(each -> each.get("code").asText().equals(signal))
                .forEach(each -> latest.set("signal", each.get("figures")));
        TestJson.assertHolds(latest, expected);
    }

    @Test
    void dividendsThatFreeCashFlowCoveredRaiseNoSignal() {
        JsonNode comparative = CommandResult.run(
                        "assess", "--format=jsonl", ReferenceData.path("data/xml/32673400-2025-form3.xml"))
                .events()
                .get(0)
                .at("/cash_flow/comparative");
        TestFiling lastYear = TestFiling.report("2024Q4");
        comparative.properties().forEach(line -> lastYear.stating(line.getKey() + "=" + line.getValue()));
        PeriodDiagnosis diagnosis = FilingTimeline.of(lastYear).diagnosis();
        assertThat(comparative.get("3355").asDouble()).isEqualTo(189_804);
        assertThat(diagnosis.ratios()).containsEntry("free_cash_flow", 217_065.0);
        assertThat(diagnosis.signals()).isEmpty();
    }

    @Test
    @EnabledIfSystemProperty(named = "country", matches = "true", disabledReason = "it takes minutes")
    void theBuiltInPriorityAndEachSignalsLiftAreWhatTheBacktestFindsInTheCountry(@TempDir Path folder) {
        Path fitted = folder.resolve("priority.model");

        JsonNode backtest = backtest("data/country", "data/country-court-cases.csv", "--fit", fitted);

        assertThat(fitted).hasSameBinaryContentAs(Path.of("src/main/resources/priority.model"));
        // The model has seen these companies, so HIGH_PRIORITY is measured on others.
        assertThat(Signals.OF_A_PERIOD)
                .filteredOn(signal -> !signal.code().equals("HIGH_PRIORITY"))
                .allSatisfy(signal -> {
                    JsonNode found = backtest.at("/predictors/" + signal.code());
                    ToDoubleFunction<String> lift = part ->
                            (double) Math.round(100 * found.at("/lift/" + part).asDouble()) / 100;
                    int flagged = found.get("flagged").asInt();
                    assertThat(signal.lift())
                            .isEqualTo(
                                    flagged == 0
                                            ? null
                                            : new MeasuredLift(
                                                    flagged,
                                                    lift.applyAsDouble("value"),
                                                    lift.applyAsDouble("low"),
                                                    lift.applyAsDouble("high")));
                });
    }

    @Test
    void hidingRealCompaniesHistoryLeavesTheCasesThatThePriorityExpects(@TempDir Path folder) throws IOException {
        List<NamedCsvRecord> rows = ReferenceData.rows("data/panel.csv.gz").stream()
                .filter(row -> row.getField("edrpou").hashCode() % 4 == 0)
                .toList();

        assertThat(expectedCases(rows, "2022", folder) / expectedCases(rows, "2021", folder))
                .isBetween(0.9, 1.1)
                .isNotEqualTo(1);
    }

    private static JsonNode backtest(String filings, String cases, Object... flags) {
        Stream<Object> command = Stream.of(
                "backtest",
                ReferenceData.path(filings),
                "--outcomes",
                ReferenceData.path(cases),
                "--as-of=2022Q4",
                "--format=jsonl");
        return CommandResult.run(Stream.concat(command, Stream.of(flags)).toArray())
                .events()
                .get(0);
    }

    private static double expectedCases(List<NamedCsvRecord> rows, String firstYear, Path folder) throws IOException {
        Stream<List<String>> kept = rows.stream()
                .filter(row -> row.getField("year").compareTo(firstYear) >= 0)
                .map(NamedCsvRecord::getFields);
        Path file = Files.write(
                folder.resolve(firstYear + ".csv"),
                Stream.concat(Stream.of(rows.get(0).getHeader()), kept)
                        .map(cells -> String.join(";", cells))
                        .toList());
        return CommandResult.run("assess", "--format", "jsonl", file).events().stream()
                .filter(event -> event.get("period").asText().equals("2022Q4"))
                .mapToDouble(event -> event.at("/priority/probability").asDouble())
                .sum();
    }

    @Test
    void theLogisticFormOnThePanelIsTheModelOfFormatOne(@TempDir Path folder) throws IOException {
        Path fitted = folder.resolve("panel.model");

        JsonNode backtest =
                backtest("data/panel.csv.gz", "data/court-cases.csv", "--fit-form", "logistic", "--fit", fitted);

        assertThat(ModelFileReader.read(Files.readString(fitted)).ranking()).isEqualTo(TestModels.FORMAT_1.ranking());
        assertThat(backtest.get("cases").asInt()).isEqualTo(154);
        assertThat(backtest.at("/predictors/priority_cv/auc/value").asDouble()).isGreaterThanOrEqualTo(0.85);
        // From scikit-learn's roc_auc_score, on the same companies.
        assertThat(backtest.at("/predictors/liabilities/auc/value").asDouble()).isCloseTo(0.8462517909, within(1e-9));
    }

    @Test
    void thePublishedScores() throws IOException {
        assertThat(ReferenceData.rows("cases/published-scores.csv")).hasSize(9).allSatisfy(row -> {
            CommandResult result = CommandResult.run(
                    (Object[]) ("score " + row.getField("model") + " " + row.getField("factors")).split(" ", -1));
            assertThat(Double.parseDouble(result.out().lines().findFirst().orElseThrow()))
                    .isCloseTo(
                            Double.parseDouble(row.getField("score")),
                            within(Double.parseDouble(row.getField("tolerance"))));
        });
    }

    /** The reference has seven significant digits. */
    private static void assertFigure(String key, Double actual, String expected) {
        if (expected.isEmpty()) {
            assertThat(actual).as(key).isNull();
        } else {
            double value = Double.parseDouble(expected);
            assertThat(actual).as(key).isCloseTo(value, within(1e-6 * Math.abs(value) + 1e-12));
        }
    }
}
