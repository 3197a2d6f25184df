package org.solvencywatch.analysis.ratios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

/** The workbook's tasks on cash flow and shares, and how Form 3 is read. */
class FundingRatiosTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            1.1 task 3, direct   | 3000=630 3100=147 3195=483 3205=10 3215=3 3220=16 3295=29 3300=40 3350=20 3360=5 3395=15 \
                                 | operating_cash_flow=478 investing_cash_flow=29 financing_cash_flow=20 free_cash_flow=507 net_borrowing=-20
            the same, indirect   | 3195=483 3295=29 3300=40 3350=-20 3360=-5 3395=15 \
                                 | operating_cash_flow=478 investing_cash_flow=29 financing_cash_flow=20 free_cash_flow=507 net_borrowing=-20
            3585 is within 3195  | 3195=100 3585=-30 | operating_cash_flow=100
            1.4 task 1           | 2350=50 2515=10 1100=107 1165=53 o1100=100 | estimated_operating_cash_flow=53
            1.3 task 5           | 1400=400 1495=800 | book_rate=2
            a negative cycle     | 1100=10 1615=90 2000=730 2050=365 | working_capital_need=0 working_capital_gap=80
            """)
    void workedCases(String story, String lines, String answers) {
        assertThat(FilingTimeline.of(report("2025Q4").stating(lines))
                        .diagnosis()
                        .ratios())
                .containsAllEntriesOf(TestFiling.column(answers));
    }

    @Test
    void whatIsNotFiledIsUnknownAndNotZero() {
        assertThat(FilingTimeline.of(report("2025Q4").stating("1100=5 o1100=4 2350=50"))
                        .diagnosis()
                        .ratios())
                .doesNotContainKeys(
                        "operating_cash_flow", "net_borrowing", "estimated_operating_cash_flow", "book_rate");
        assertThat(FilingTimeline.of(report("2025Q4").stating("1100=5 2350=50 2515=1"))
                        .diagnosis()
                        .ratios())
                .doesNotContainKey("estimated_operating_cash_flow");
    }

    @Test
    void outflowsLoseTheirSignInEachColumnBeforeTwelveMonthsAreAddedUp() {
        FilingTimeline company = FilingTimeline.of(
                report("2024Q4").stating("3195=100 3360=-40"),
                report("2025Q2").stating("3195=30 3360=10 o3195=50 o3360=20"));
        assertThat(company.diagnosis().ratios()).containsEntry("operating_cash_flow", 50.0);
    }

    @Test
    void annualisedFlowsGiveFiguresButNoSignal() {
        String drained = "1300=100 3195=-50 3305=60 3355=5 o3195=-9";
        FilingTimeline quarter = FilingTimeline.of(report("2025Q2").stating(drained));
        assertThat(quarter.diagnosis().ratios()).containsEntry("operating_cash_flow", -100.0);
        assertThat(quarter.signals()).isEmpty();
        assertThat(FilingTimeline.of(report("2025Q4").stating(drained)).signals())
                .containsExactly("OPERATING_CASH_DRAIN", "LIVING_ON_LOANS_OR_DISPOSALS", "DIVIDENDS_ON_CREDIT");
    }

    @Test
    void aWarningOnCashFlowOutlastsQuartersWithNoFormThree() {
        FilingTimeline company = new FilingTimeline();
        assertThat(company.warningsOn(report("2024Q4")
                        .closing(TestFiling.SOUND)
                        .income(TestFiling.PROFIT)
                        .stating("3305=9 3355=5")))
                .isEqualTo("+DIVIDENDS_ON_CREDIT");
        assertThat(company.warningsOn(report("2025Q1").closing(TestFiling.SOUND).income(TestFiling.PROFIT)))
                .isEmpty();
        assertThat(company.warningsOn(report("2025Q1").stating("3195=50 o3195=1")))
                .isEqualTo("-DIVIDENDS_ON_CREDIT");
    }

    @Test
    void everyLineOfFormThreeHasAName() {
        assertThat(IntStream.range(3000, 4000).filter(Form.CASH_FLOW::hasLine))
                .hasSize(88)
                .allMatch(line -> !OfficialNames.line(Integer.toString(line))
                        .in(Language.UK)
                        .isBlank());
    }
}
