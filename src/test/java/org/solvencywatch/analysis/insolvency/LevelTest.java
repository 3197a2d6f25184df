package org.solvencywatch.analysis.insolvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.SolvencyIndicators;
import org.solvencywatch.testing.FilingTimeline;

class LevelTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Пп exactly 0, in decimals     | 2025Q1 | 1160=0.1 1165=0.7 1695=0.8                       |           | SOLVENT
            Пп one hryvnia short          | 2025Q1 | 1165=0.799 1100=9 1495=9 1695=0.8                |           | CURRENT
            investments count as liquid   | 2025Q1 | 1030=1 1035=1 1160=1 1165=1 1695=4               |           | SOLVENT
            all three tests fail          | 2025Q1 | 1195=149 1695=100 1495=14                        |           | CRITICAL
            Кп exactly 1.5                | 2025Q1 | 1195=1.2 1695=0.8                                |           | CURRENT
            Кз exactly 0.1                | 2025Q1 | 1095=0.8 1195=3 1495=1.1 1695=2.7                |           | CURRENT
            Кз a hryvnia under            | 2025Q1 | 1095=0.8 1195=3 1495=1.099 1695=2.7              |           | CRITICAL
            no current assets             | 2025Q1 | 1095=100 1495=70 1695=30                         |           | CRITICAL
            no current assets, own funds  | 2025Q1 | 1095=100 1495=100 1695=30                        |           | CURRENT
            no liabilities                | 2024Q4 | 1195=10 1495=10                                  | 2355=1    | SOLVENT
            only a worn-out asset         | 2024Q4 | 1011=50 1012=50                                  | 2355=1    | SOLVENT
            annual loss, uncovered        | 2024Q4 | 1195=99 1695=100                                 | 2355=1    | SUPERCRITICAL
            result exactly 0              | 2024Q4 | 1195=99 1695=100                                 | 2000=0    | SUPERCRITICAL
            signed loss on a small form   | 2024Q4 | 1195=99 1695=100                                 | 2350=-1   | SUPERCRITICAL
            loss typed with a minus       | 2024Q4 | 1195=99 1695=100                                 | 2355=-1   | SUPERCRITICAL
            supercritical though Пп > 0   | 2024Q4 | 1035=500 1195=99 1695=100                        | 2355=1    | SUPERCRITICAL
            a hryvnia of profit           | 2024Q4 | 1195=99 1695=100                                 | 2350=0.001| CRITICAL
            Кп exactly 1                  | 2024Q4 | 1195=100 1695=100                                | 2355=1    | CRITICAL
            no income statement           | 2024Q4 | 1195=99 1695=100                                 |           | CRITICAL
            interim loss                  | 2025Q1 | 1195=99 1695=100                                 | 2355=1    | CRITICAL
            totals left blank             | 2025Q1 | 1010=10 1100=11 1165=1 1420=11 1515=1 1615=10    |           | CRITICAL
            a filed total stands          | 2025Q1 | 1165=10 1615=99 1695=10                          |           | SOLVENT
            at the limit of size          | 2025Q1 | 1195=1e13 1695=6.7e12 1495=-1e13 1095=1e13       |           | CRITICAL
            all zeros                     | 2025Q1 | 1195=0                                           | 2355=1    | UNKNOWN
            only lines of no form         | 2025Q1 | 1999=5 cash=7                                    |           | UNKNOWN
            """)
    void levelOfACompanyThatOpenedTheYearShort(
            String story, String period, String closing, String income, Level level) {
        assertThat(FilingTimeline.of(
                                report(period).closing(closing).opening(SHORT).income(income))
                        .latest()
                        .level())
                .as(story)
                .isEqualTo(level);
    }

    @Test
    void aRatioWithNoPositiveDenominatorHasNoValue() {
        SolvencyIndicators figures = FilingTimeline.of(report("2025Q1").closing("1095=5 1195=-1 1495=4"))
                .latest()
                .indicators();
        assertThat(Arrays.asList(figures.pp(), figures.kp(), figures.kz(), figures.ppStart()))
                .containsExactly(0.0, null, null, null);
    }

    @Test
    void theStartOfTheQuarterIsTheNearestBalanceKnown() {
        FilingTimeline company = FilingTimeline.of(report("2025Q3").closing(WEAK));
        assertThat(start(company)).isEqualTo("CURRENT NONE null");

        company.file(report("2024Q3").closing(SHORT));
        assertThat(start(company)).as("last year's interim does not stand in").isEqualTo("CURRENT NONE null");

        company.file(report("2024Q4").closing(balance(0, 99, 300, 100)));
        assertThat(start(company)).isEqualTo("CRITICAL EARLIER -1.0");

        company.file(report("2025Q3").revision(1).closing(WEAK).opening(SOUND));
        assertThat(start(company)).as("its own opening column comes first").isEqualTo("CURRENT EARLIER 20.0");

        company.file(report("2025Q1").closing(SHORT));
        company.file(report("2025Q2").closing(""));
        assertThat(start(company)).as("an empty balance is passed over").isEqualTo("CRITICAL EARLIER -90.0");

        company.file(report("2025Q2").revision(1).closing(balance(0, 100, 300, 100)));
        assertThat(start(company)).isEqualTo("CURRENT QUARTER_START 0.0");
    }

    @Test
    void theYearOpeningIsTheTrueStartOfTheFirstQuarter() {
        assertThat(start(FilingTimeline.of(report("2025Q1").closing(WEAK).opening(SHORT))))
                .isEqualTo("CRITICAL QUARTER_START -90.0");
    }

    @Test
    void theRulesMoveTheNorms() {
        FilingTimeline lenient = new FilingTimeline(RuleCatalogue.rules(Map.of("level.coverage", "1.05")));
        lenient.file(report("2025Q1").closing(WEAK).opening(SHORT));
        assertThat(lenient.latest().level()).isEqualTo(Level.CURRENT);
    }

    private static String start(FilingTimeline company) {
        Assessment latest = company.latest();
        return latest.level() + " " + latest.indicators().startBasis() + " "
                + latest.indicators().ppStart();
    }
}
