package org.solvencywatch.analysis.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.rating.RatingInputs;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

/** A company whose every line doubled has the proportions that it had, so nothing about it has risen. */
class LikeWithLikeTest {
    private static final String LINES =
            "1010=600 1100=200 1125=180 1165=20 1400=100 1420=300 1510=250 1615=350 2000=2000 2050=1600 2090=400 2190=120 2250=20 2290=100 2350=82";

    private static TestFiling year(String period, int times) {
        TestFiling filing = report(period).named(null, "10.71");
        TestFiling.column(LINES).forEach((line, amount) -> filing.stating(line + "=" + amount * times));
        return filing;
    }

    @Test
    void withOneOpeningUnknownBothYearsAreOnClosingValues() {
        Assessment doubled =
                FilingTimeline.of(year("2023Q4", 1), year("2024Q4", 2)).latest();
        AssignedClass steady = FilingTimeline.of(year("2023Q4", 1), year("2024Q4", 1))
                .diagnosis()
                .classes()
                .get("borrower");
        assertThat(doubled.diagnosis().classes().get("borrower")).isEqualTo(steady);
        assertThat(steady.figures()).containsEntry("rises", 0.0);
        assertThat(doubled.diagnosis().ratios())
                .as("the ratio itself stays on averages")
                .containsEntry("asset_turnover", 4000 / 1500.0)
                .containsEntry("leverage_change", 0.0)
                .containsEntry("leverage_by_earnings", 0.0);
        assertThat(RatingInputs.of(doubled.accounts()).orElseThrow().growth().values())
                .hasSizeGreaterThan(10)
                .containsOnly(1.0);
        assertThat(CompanyReport.of(List.of(doubled), Language.EN))
                .containsPattern("Turnover of assets +2.000 +2.000 +2.667")
                .contains("2024Q4, on closing values");
    }

    @Test
    void withBothOpeningsKnownBothYearsAreOnAverages() {
        Assessment latest = FilingTimeline.of(year("2022Q4", 1), year("2023Q4", 1), year("2024Q4", 2))
                .latest();
        assertThat(RatingInputs.of(latest.accounts()).orElseThrow().growth().get("asset_turnover"))
                .isCloseTo(4.0 / 3, within(1e-12));
        assertThat(CompanyReport.of(List.of(latest), Language.EN)).doesNotContain("on closing values");
    }
}
