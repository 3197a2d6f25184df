package org.solvencywatch.analysis.insolvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.FilingTimeline;

class OutlookTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            supercritical           | 1195=90 1695=100          | 1195=80 1695=100          | LIQUIDATION_POSSIBLE
            Кп above its norm       | 1195=151 1695=100         | 1195=200 1695=100         | RECOVERY_PREFERRED
            Кз above its norm       | 1195=100 1695=90 1495=11  | 1195=200 1695=100         | RECOVERY_PREFERRED
            both only at their norms| 1195=150 1695=100 1495=15 | 1195=200 1695=100 1495=90 |
            critical, both rose     | 1195=120 1695=100 1495=2  | 1195=110 1695=100 1495=1  | RECOVERY_PREFERRED
            critical, one rose      | 1195=120 1695=100 1495=1  | 1195=110 1695=100 1495=1  | POTENTIAL_BANKRUPTCY
            no Кз to rise from      | 1195=120 1695=100 1495=1  | 1695=100 1495=-100        | POTENTIAL_BANKRUPTCY
            solvent                 | 1165=200 1695=100         | 1195=110 1695=100         |
            """)
    void outlookOfAnAnnualLoss(String story, String closing, String opening, Outlook outlook) {
        assertThat(FilingTimeline.of(report("2024Q4")
                                .closing(closing)
                                .opening(opening)
                                .income(LOSS))
                        .latest()
                        .outlook())
                .as(story)
                .isEqualTo(outlook);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            two years on       | 2024Q1 | 1165=101 1100=50 1695=100 | 2000=100 2350=11 | RESTORED
            a quarter too long | 2023Q4 | 1165=101 1100=50 1695=100 | 2000=100 2350=11 |
            Пп only 0          | 2024Q1 | 1165=100 1100=51 1695=100 | 2000=100 2350=11 |
            Кп only 1.5        | 2024Q1 | 1165=101 1100=49 1695=100 | 2000=100 2350=11 |
            the same margin    | 2024Q1 | 1165=101 1100=50 1695=100 | 2000=100 2350=10 |
            no sales           | 2024Q1 | 1165=101 1100=50 1695=100 | 2350=11          |
            no income statement| 2024Q1 | 1165=101 1100=50 1695=100 |                  |
            """)
    void restoredAfterACriticalPeriod(String story, String critical, String closing, String income, Outlook outlook) {
        FilingTimeline company = FilingTimeline.of(
                report(critical).closing(WEAK).opening(SHORT).income(LOSS),
                report("2025Q4").closing(SHORT).income(PROFIT),
                report("2026Q1").closing(closing).income(income));
        assertThat(company.latest().outlook()).as(story).isEqualTo(outlook);
    }
}
