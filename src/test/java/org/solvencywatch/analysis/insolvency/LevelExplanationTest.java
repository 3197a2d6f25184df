package org.solvencywatch.analysis.insolvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.testing.FilingTimeline;

class LevelExplanationTest {
    @Test
    void itNamesTheTestThatSavedACompany() {
        assertThat(FilingTimeline.of(report("2025Q1").closing(WEAK).opening(SOUND))
                        .latest()
                        .explanation()
                        .in(Language.EN))
                .isEqualTo(
                        "Signs of a liquidity shortfall (current insolvency): Пп -90 < 0. Not critical, because Пп 20 ≥ 0 on 2025-01-01, although Кп 1.050 < 1.5 and Кз 0.048 < 0.1.");
    }

    @Test
    void aRatioIsNeverRoundedOntoItsNorm() {
        assertThat(FilingTimeline.of(report("2025Q1")
                                .closing("1195=149999 1695=100000")
                                .opening(SHORT))
                        .latest()
                        .explanation()
                        .in(Language.EN))
                .contains("Кп 1.49999 < 1.5");
    }

    @Test
    void aTestWithNoRatioIsShownCrossMultiplied() {
        assertThat(FilingTimeline.of(report("2025Q1")
                                .closing("1095=1000 1495=700 1695=300")
                                .opening(SHORT))
                        .latest()
                        .explanation()
                        .in(Language.EN))
                .contains("own working capital -300 < 0.1 × current assets 0 (Кз has no value)");
    }

    @Test
    void itSaysWhenTheIncomeStatementWouldDecide() {
        assertThat(FilingTimeline.of(report("2024Q4").closing(UNCOVERED))
                        .latest()
                        .explanation()
                        .in(Language.EN))
                .contains("no balance is known for the start", "depends on the income statement");
    }

    @Test
    void itSaysWhereACarriedStandingComesFrom() {
        assertThat(FilingTimeline.of(
                                report("2024Q4").closing(UNCOVERED).income(LOSS),
                                report("2025Q1").closing(UNCOVERED))
                        .latest()
                        .explanation()
                        .in(Language.EN))
                .endsWith(
                        "carried over from the annual report for 2024 (Кп 0.800 < 1 and the year's net result -50 ≤ 0), because still Кп 0.800 < 1.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0", "-100|-0.1", "1000000|1,000", "-1612102000|-1,612,102", "999999001|999,999.001"})
    void amountsLoseNoDigit(long hryvnias, String shown) {
        assertThat(NumberText.thousands(hryvnias).in(Language.EN)).isEqualTo(shown);
    }
}
