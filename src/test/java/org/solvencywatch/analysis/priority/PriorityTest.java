package org.solvencywatch.analysis.priority;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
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
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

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
    void eachFactor(String id, double expected) {
        PeriodAccounts accounts = FilingTimeline.of(
                        report("2025Q4").closing(FIRM).stating("2000=19000 2355=700 o2000=25000"))
                .latest()
                .accounts();
        PriorityFactor factor = PriorityFactors.ALL.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();

        assertThat(factor.read(accounts).value()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theEffectsAddUpToTheProbabilityAndTheStrongestAreTheDrivers() {
        Priority priority = of(report("2025Q4").closing(FIRM).stating("2000=19000 2355=700 o2000=25000"));

        double logOdds = BuiltInPriorityModel.COEFFICIENTS.intercept()
                + priority.effects().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        assertThat(Math.log(priority.probability() / (1 - priority.probability())))
                .isCloseTo(logOdds, within(1e-9));
        assertThat(priority.effects().values().stream()
                        .map(effect -> -Math.abs(effect))
                        .toList())
                .isSorted();
        assertThat(priority.drivers().get(0).in(Language.EN))
                .matches(
                        "Assets other than cash: above typical \\(9,500 thousand UAH\\), which raises the odds × 1\\.\\d\\d\\.");
    }

    @Test
    void whatIsNotKnownHasNoEffectAndIsNamed() {
        assertThat(of(report("2025Q1").closing(FIRM)).unknown())
                .extracting(PriorityFactor::id)
                .containsExactly("result", "turnover", "sales_trend");
        assertThat(of(report("2025Q1").closing(FIRM).income(LOSS)).unknown())
                .extracting(PriorityFactor::id)
                .containsExactly("sales_trend");
        assertThat(of(report("2025Q4").closing(FIRM).stating("2000=5 o2355=1")).unknown())
                .extracting(PriorityFactor::id)
                .containsExactly("sales_trend");
        assertThat(of(report("2025Q4").income(LOSS))).isNull();
    }

    @Test
    void aSteadyCompanyHasTheSamePriorityInEveryQuarter() {
        double annual = of(report("2025Q4").closing(FIRM).stating("2000=8000 2355=400 o2000=10000"))
                .probability();

        assertThat(of(report("2025Q1").closing(FIRM).stating("2000=2000 2355=100 o2000=2500"))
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
        assertThat(raised.alerts().get(0).message().in(Language.EN)).contains("Priority 0.", "within 47 months");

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
