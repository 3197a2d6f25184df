package org.solvencywatch.analysis.priority;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.priority.file.BuiltInPriorityModel;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestModels;

class PriorityTest {
    private static final String FIRM =
            "1010=4000 1125=3000 1165=500 1100=2500 1615=2000 1600=1000 1510=500 1620=60 1630=40 1420=6400";

    private static Priority of(TestFiling... filings) {
        return FilingTimeline.of(filings).diagnosis().priority();
    }

    @ParameterizedTest
    @CsvSource({
        "liabilities, 8.216088", // ln(100 + 3600)
        "size, 9.169518", // ln(100 + 9500)
        "coverage, 0.660202", // ln(6001 / 3101)
        "cash, -2.975930", // ln(0.051)
        "receivables, 0.3",
        "trade_payables, 0.2",
        "loans, 0.15",
        "state_and_wage_debts, -4.509860", // ln(0.011)
        "result, -0.07",
        "turnover, 0.698135", // ln(2.01)
        "sales_trend, 0.76"
    })
    void eachFactorAsTheLogisticFormReadsIt(String id, double expected) {
        PeriodAccounts accounts = FilingTimeline.of(
                        report("2025Q4").closing(FIRM).stating("2000=19000 2355=700 o2000=25000"))
                .latest()
                .accounts();
        LinearFactor linear = LinearFactor.named(id);

        assertThat(linear.value(linear.factor().read(accounts))).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "liabilities, 3600",
        "size, 9500",
        "coverage, 1.935484",
        "cash, 0.05",
        "turnover, 2",
        "sales_trend, 0.76",
        "current_liabilities, 3100",
        "wages_owed, 40",
        "registered_capital, 400",
        "cash_cover, 0.161290",
        "stock, 0.263158",
        "fixed_assets, 0.421053",
        "retained_earnings, 0.631579",
        "return, -0.073684",
        "costs, 19700",
        "sales_lost, 6000",
        "last_result, 0.1",
        "last_cash, 0.05",
        "size_growth, 1.25",
        "liabilities_growth, 1.8",
        "fixed_assets_growth, 0.8",
        "receivables_growth, 3000" // From nothing, which counts as one thousand.
    })
    void eachFactorAsTreesReadIt(String id, double expected) {
        PeriodAccounts accounts = FilingTimeline.of(
                        report("2024Q4")
                                .stating("1010=7600 1011=10000 1165=400 1615=2000 1420=6000 2000=25000 2350=800"),
                        report("2025Q4")
                                .closing(FIRM.replace("1420=6400", "1400=400 1420=6000 1011=8000"))
                                .stating("2000=19000 2050=19700 2355=700"))
                .latest()
                .accounts();
        PriorityFactor factor = PriorityFactors.named(id);

        assertThat(factor.figure(factor.read(accounts))).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a fifth down in a slow quarter, 2000=80 o2000=100, 2000",
        "up, 2000=120 o2000=100, 0",
        "none a year ago, 2000=80 o2355=1, 0"
    })
    void salesLostAreThoseOfAWholeYear(String story, String quarter, double expected) {
        PeriodAccounts accounts = FilingTimeline.of(
                        report("2024Q4").stating("2000=10000"),
                        report("2025Q1").closing(FIRM).stating(quarter))
                .latest()
                .accounts();

        assertThat(PriorityFactors.named("sales_lost").read(accounts).part()).isCloseTo(expected, within(1e-6));
    }

    private static FilingTimeline under(PriorityModel model, String kved) {
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(Map.of(), model));
        company.file(report("2025Q4").named("Firm", kved).closing(FIRM).stating("2000=19000 2355=700 o2000=25000"));
        return company;
    }

    @Test
    void aFileOfFormatOneGivesTheChanceThatItAlwaysGave() {
        Priority priority = under(TestModels.FORMAT_1, "46.90").diagnosis().priority();

        assertThat(priority.probability()).isEqualTo(0.004193846191150315);
        assertThat(priority.text().in(Language.EN))
                .isEqualTo(
                        "Review priority 0.11%: the probability of bankruptcy proceedings within 12 months, if the estimated 0.42% within 47 months is spread evenly.");
        assertThat(priority.drivers().get(0).in(Language.EN))
                .isEqualTo(
                        "Non-cash assets: 9,500 thousand UAH, above the typical 1,449 thousand UAH. This raises the risk (odds × 1.66).");
    }

    @Test
    void aFileOfFormatTwoGivesWhatItsTreesSay() {
        FilingTimeline company = under(TestModels.FORMAT_2, "46.9");
        Priority priority = company.diagnosis().priority();

        // Log-odds: -4 + 1.5 + 0.75 + 0.25. With typical cash, the first tree would have added 0.5, not -0.5.
        assertThat(priority.probability()).isCloseTo(0.182426, within(1e-6));
        assertThat(priority.probability12m()).isCloseTo(0.065989, within(1e-6));
        assertThat(priority.typicalLogOdds()).isEqualTo(-4.5);
        assertThat(priority.effects())
                .containsExactly(
                        entry("liabilities", 1.0),
                        entry("cash", 1.0),
                        entry("sales_trend", 0.75),
                        entry("activity", 0.25));
        assertThat(priority.drivers())
                .extracting(driver -> driver.in(Language.EN))
                .containsExactly(
                        "Liabilities: 3,600 thousand UAH, above the typical 400 thousand UAH. This raises the risk (odds × 2.72).",
                        "Cash / assets: 5.0% (500 against 10,000 thousand UAH), below the typical 10.0%. This raises the risk (odds × 2.72).",
                        "Sales / sales a year ago: 0.76 (19,000 against 25,000 thousand UAH), below the typical 1.00. This raises the risk (odds × 2.12).",
                        "Activity: KVED 46.90, where bankruptcy proceedings were more common than in a typical activity with the same figures. This raises the risk (odds × 1.28).");
        assertThat(company.diagnosis().signals().get(0).message().in(Language.EN))
                .isEqualTo(
                        "Top 1% by probability of bankruptcy proceedings: estimated probability 6.60% within 12 months (18.24% within 24 months, above 10.00%).");
        assertThat(under(TestModels.FORMAT_2, "46").diagnosis().priority().unknown())
                .extracting(name -> name.in(Language.EN))
                .containsExactly("activity");
    }

    @Test
    void theBuiltInEffectsAddUpAndComeStrongestFirst() {
        Priority priority =
                under(BuiltInPriorityModel.MODEL, "46.90").diagnosis().priority();

        double logOdds = priority.typicalLogOdds()
                + priority.effects().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        assertThat(Math.log(priority.probability() / (1 - priority.probability())))
                .isCloseTo(logOdds, within(1e-9));
        assertThat(priority.effects().values().stream()
                        .map(effect -> -Math.abs(effect))
                        .toList())
                .isSorted();
        assertThat(priority.probability12m()).isPositive().isLessThan(priority.probability());
    }

    @Test
    void whatIsNotKnownHasNoEffectAndIsNamed() {
        Priority alone = of(report("2025Q1").closing(FIRM));
        Priority first = of(report("2025Q1").closing(FIRM).income(LOSS));

        for (PriorityFactor factor : PriorityFactors.OF_TREES) {
            assertThat(alone.unknown().contains(factor.name()))
                    .as(factor.id())
                    .isEqualTo(factor.needsHistory() || factor.needsIncome())
                    .isNotEqualTo(alone.effects().containsKey(factor.id()));
            assertThat(first.unknown().contains(factor.name())).as(factor.id()).isEqualTo(factor.needsHistory());
        }
        assertThat(of(report("2025Q4").income(LOSS))).isNull();
    }

    @Test
    void aSteadyCompanyHasTheSamePriorityInEveryQuarter() {
        double annual =
                of(report("2025Q4").closing(FIRM).stating("2000=8000 2355=400")).probability();

        assertThat(of(report("2025Q1").closing(FIRM).stating("2000=2000 2355=100"))
                        .probability())
                .isCloseTo(annual, within(1e-12));
    }

    @Property(tries = 400, seed = "20221231")
    void worseFiguresNeverLowerItAndBetterOnesNeverRaiseIt(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, Double> lines = new TreeMap<>(Map.of("1400", 1.0));
        for (String line : "1010 1125 1165 1615 1600 1510 1620 1690 2000 2350 2355 o2000".split(" ", -1)) {
            lines.put(line, random.nextInt(4) == 0 ? 0 : Math.rint(Math.pow(10, 7 * random.nextDouble())));
        }
        double more = Math.pow(10, 6 * random.nextDouble());
        double before = probability(lines, "1400", 0);

        for (String worse : List.of("1615", "1600", "1510", "1620", "1690", "2355")) {
            assertThat(probability(lines, worse, more)).as(worse).isGreaterThanOrEqualTo(before - 1e-15);
        }
        for (String better : List.of("1165", "2000", "2350")) {
            assertThat(probability(lines, better, more)).as(better).isLessThanOrEqualTo(before + 1e-15);
        }
    }

    private static double probability(Map<String, Double> lines, String raised, double by) {
        return of(report("2025Q4")
                        .stating(lines.entrySet().stream()
                                .map(line -> line.getKey() + "="
                                        + (line.getValue() + (line.getKey().equals(raised) ? by : 0)))
                                .collect(joining(" "))))
                .probability();
    }

    @Test
    void anAlertAndAWarningCarryThatOfTheLatestBalance() {
        FilingTimeline company = new FilingTimeline();
        FilingResult raised = company.file(report("2025Q1").closing(WEAK).opening(SHORT));
        Priority first = company.diagnosis().priority();
        assertThat(raised.alerts().get(0).priority()).isEqualTo(first);
        assertThat(raised.alerts().get(0).message().in(Language.EN))
                .contains("Review priority 0.", "within 12 months (0.", "within 47 months");

        FilingResult noBalance = company.file(report("2025Q2").stating("loan_default=1"));
        assertThat(noBalance.warnings().get(0).period()).hasToString("2025Q2");
        assertThat(noBalance.warnings().get(0).priority()).isEqualTo(first);

        assertThat(company.file(report("2025Q1").revision(1).withdrawn())
                        .alerts()
                        .get(0)
                        .priority())
                .isNull();
    }

    @Test
    void aLateReportForLastYearRepublishesTheAssessmentWhosePriorityItMoves() {
        FilingTimeline company = FilingTimeline.of(
                report("2025Q4").closing(UNCOVERED).opening(UNCOVERED).income(PROFIT));
        double alone = company.diagnosis().priority().probability();

        FilingResult late = company.file(report("2024Q4").income("2000=510"));

        assertThat(late.assessments().get(1).diagnosis().priority().probability())
                .isLessThan(alone);
    }
}
