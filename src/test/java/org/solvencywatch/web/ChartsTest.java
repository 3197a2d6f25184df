package org.solvencywatch.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.solvencywatch.testing.Filings.balance;
import static org.solvencywatch.testing.Filings.report;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.state.Archive;
import org.solvencywatch.testing.Filings;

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
        assertThat(Axis.over(DoubleStream.of(low, high), leastStep).ticks()).hasToString(ticks);
    }

    @Test
    void aPlotMarksMissesBreaksAtAGapAndKeepsItsNormsInSight() {
        Archive archive = new Archive();
        archive.add(report("2025Q1").closing(Filings.UNCOVERED).admitted());
        archive.add(report("2025Q2").income(Filings.PROFIT).admitted());
        archive.add(report("2025Q3").closing(balance(0, 900, 900, 1)).admitted());
        Plot kp = Plot.of(
                        archive.dossier(new CompanyId(Filings.COMPANY), Catalogue.DEFAULTS)
                                .all(),
                        Catalogue.DEFAULTS)
                .get(1);
        assertThat(kp.dots())
                .extracting(dot -> dot.value().in(Language.EN), Plot.Dot::missed, Plot.Dot::offScale)
                .containsExactly(
                        tuple("0.800", true, false), tuple("n/a", false, false), tuple("900.000", false, true));
        assertThat(kp.path()).doesNotContain("L");
        assertThat(kp.axis().ticks()).endsWith(6.0);
    }

    @Test
    void everySectionAndEveryLineOfTheFirstTwoFormsHasAName() {
        assertThat(Names.SECTIONS)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 100)
                        .mapToObj(division -> new Kved(String.format(Locale.ROOT, "%02d", division)).section())
                        .distinct()
                        .toList());
        assertThat(IntStream.range(1000, 3000)
                        .filter(code -> Form.ofLine(code).hasLine(code)
                                && Names.line("" + code).equals(Text.NONE)))
                .as("1036 is on no form that is known to name it")
                .containsExactly(1036);
    }
}
