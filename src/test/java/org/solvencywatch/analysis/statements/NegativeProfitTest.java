package org.solvencywatch.analysis.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

/** A loss printed as a negative profit counts exactly as the loss line does. */
class NegativeProfitTest {
    private static final String LOSSES = "2000=500 2050=510 2095=10 2130=20 2195=30 2250=10 2295=40 2300=-10 2355=50";

    private static FilingTimeline filed(String income) {
        return FilingTimeline.of(
                report("2024Q4").closing(TestFiling.UNCOVERED).income(income),
                report("2025Q2")
                        .closing(TestFiling.UNCOVERED)
                        .income(income)
                        .stating(income.replaceAll("(\\d{4}=)", "o$1")),
                report("2025Q4").closing(TestFiling.UNCOVERED).income(income));
    }

    @ParameterizedTest
    @ValueSource(strings = {"209", "219", "229", "235", "2[0-3][59]"})
    void inEveryFigureAndWord(String lines) {
        String signed = LOSSES.replaceAll("(" + lines + ")5=", "$10=-");
        List<Assessment> expected = filed(LOSSES).assessments();
        List<Assessment> actual = filed(signed).assessments();

        assertThat(signed).isNotEqualTo(LOSSES);
        assertThat(actual.stream().map(Assessment::diagnosis))
                .isEqualTo(expected.stream().map(Assessment::diagnosis).toList());
        assertThat(actual)
                .allMatch(each -> each.standing() == Standing.SUPERCRITICAL
                        && each.quality().stream()
                                .noneMatch(fault -> fault.code() == QualityFault.Code.TOTAL_MISMATCH));
        assertThat(CompanyReport.of(actual, Language.EN)).isEqualTo(CompanyReport.of(expected, Language.EN));
    }
}
