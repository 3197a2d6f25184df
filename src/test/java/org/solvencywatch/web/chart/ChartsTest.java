package org.solvencywatch.web.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.testing.TestFiling;

class ChartsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0      | 0    | 0 | [0.0, 1.0]
            0.7    | 1.7  | 0 | [0.0, 0.5, 1.0, 1.5, 2.0]
            -0.45  | 0.29 | 0 | [-0.6, -0.4, -0.2, 0.0, 0.2, 0.4]
            -165   | -66  | 0 | [-200.0, -150.0, -100.0, -50.0, 0.0]
            1      | 2    | 1 | [0.0, 1.0, 2.0]
            """)
    void anAxisHasRoundTicksThatTakeInZeroAndTheValues(double low, double high, double leastStep, String ticks) {
        assertThat(ChartAxis.over(DoubleStream.of(low, high), leastStep).ticks())
                .hasToString(ticks);
    }

    @Test
    void aPlotMarksMissesBreaksAtAGapAndKeepsItsNormsInSight() {
        OfflineHistories histories = new OfflineHistories();
        histories.add(report("2025Q1").closing(TestFiling.UNCOVERED).admitted());
        histories.add(report("2025Q2").income(TestFiling.PROFIT).admitted());
        histories.add(report("2025Q3").closing(balance(0, 900, 900, 1)).admitted());
        IndicatorChart kp = IndicatorChart.of(
                        histories
                                .history(new CompanyId(TestFiling.COMPANY), RuleCatalogue.DEFAULTS)
                                .assessAll(),
                        RuleCatalogue.DEFAULTS)
                .get(1);
        assertThat(kp.dots())
                .extracting(
                        dot -> dot.value().in(Language.EN), IndicatorChart.Dot::missed, IndicatorChart.Dot::offScale)
                .containsExactly(
                        tuple("0.800", true, false), tuple("n/a", false, false), tuple("900.000", false, true));
        assertThat(kp.path()).doesNotContain("L");
        assertThat(kp.axis().ticks()).endsWith(6.0);
    }

    @Test
    void everySectionAndEveryLineOfTheFirstTwoFormsHasAName() {
        assertThat(OfficialNames.SECTIONS)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 100)
                        .mapToObj(division -> new Kved(String.format(Locale.ROOT, "%02d", division)).section())
                        .distinct()
                        .toList());
        assertThat(IntStream.range(1000, 3000)
                        .filter(code -> Form.ofLine(code).hasLine(code)
                                && OfficialNames.line("" + code).equals(Text.NONE)))
                .as("1036 is on no form that is known to name it")
                .containsExactly(1036);
    }
}
