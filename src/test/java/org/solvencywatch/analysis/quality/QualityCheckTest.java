package org.solvencywatch.analysis.quality;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.column;
import static org.solvencywatch.testing.TestFiling.report;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;

class QualityCheckTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            clean                   | 1165=9 1195=9 1300=9 1400=9 1495=9 1900=9                          | ''
            of-which lines          | 1165=9 1166=9 1195=9 1300=9 1400=9 1495=9 1900=9                   | ''
            1595 alone              | 1165=9 1195=9 1300=9 1595=9 1900=9                                 | ''
            whole-thousand rounding | 1100=4 1165=4 1195=9 1300=9 1400=9 1495=9 1900=9                   | ''
            past that rounding      | 1100=3 1165=4 1195=9 1300=9 1400=9 1495=9 1900=9                   | TOTAL_MISMATCH 1195
            decimals allow less     | 1100=4.1 1165=4.6 1195=9 1300=9 1400=9 1495=9 1900=9               | TOTAL_MISMATCH 1195
            sides differ            | 1165=9 1195=9 1300=9 1400=5 1495=5 1900=5                          | UNBALANCED 1300
            blank totals            | 1165=9 1400=9 1495=9 1900=9                                        | TOTAL_DERIVED 1195, TOTAL_DERIVED 1300
            minus in brackets       | 1165=9 1195=9 1300=9 1400=14 1425=-5 1495=9 1900=9                 | SIGN_CORRECTED 1425
            unknown lines           | 1165=9 1195=9 1300=9 1400=9 1495=9 1900=9 2000=1 cash=1            | UNKNOWN_LINE cash
            negative liabilities    | 1165=9 1195=9 1300=9 1400=14 1495=14 1615=-5 1695=-5 1900=9        | NEGATIVE_TOTAL 1695
            negative equity is none | 1165=9 1195=9 1300=9 1420=-5 1495=-5 1615=14 1695=14 1900=9        | ''
            empty                   | 1300=0                                                             | EMPTY_BALANCE null
            """)
    void faultsOfABalance(String story, String closing, String faults) {
        assertThat(faults(FilingTimeline.of(report("2025Q1").closing(closing))))
                .as(story)
                .isEqualTo(faults);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            full form        | 2000=100 2050=60 2090=40 2130=50 2195=10 2240=30 2290=20 2300=-4 2350=16 | ''
            blank subtotals  | 2000=100 2050=60 2300=-8 2350=32                                         | ''
            one wrong step   | 2000=100 2050=60 2090=30 2190=30 2290=30 2350=30                         | TOTAL_MISMATCH 2090
            blank net result | 2000=100 2050=60 2090=40                                                 | TOTAL_MISMATCH 2350
            small form       | 2000=90 2120=10 2280=100 2050=60 2285=60 2290=40 2300=7.2 2350=32.8      | ''
            micro form, loss | 2000=90 2160=10 2280=100 2050=60 2165=50 2285=110 2290=-10 2350=-10      | ''
            small form, wrong| 2000=90 2280=100 2050=60 2285=60 2290=40 2350=40                         | TOTAL_MISMATCH 2280
            cost elements    | 2500=5 2515=5 2550=20                                                    | TOTAL_MISMATCH 2550
            per-share lines  | 2000=100 2050=60 2350=41 2610=0.123                                      | ''
            """)
    void faultsOfAnIncomeStatement(String story, String income, String faults) {
        assertThat(faults(FilingTimeline.of(report("2025Q1").income(income))))
                .as(story)
                .isEqualTo(faults);
    }

    @Test
    void cashMustRollForward() {
        assertThat(faults(FilingTimeline.of(report("2024Q4")
                        .with(it ->
                                it.current(Form.CASH_FLOW).putAll(column("3195=9 3295=-4 3400=5 3405=10 3415=25"))))))
                .isEqualTo("TOTAL_MISMATCH 3415");
    }

    @Test
    void aWrongCheckDigitIsAFault() {
        assertThat(faults(FilingTimeline.of(report("2025Q1").company("99000012").closing(SOUND))))
                .isEqualTo("CHECK_DIGIT null");
    }

    @Test
    void theOpeningColumnIsHeldToLastYearsClosing() {
        FilingTimeline company = FilingTimeline.of(
                report("2025Q2").closing(SOUND).opening(SOUND), report("2024Q4").closing(SOUND));
        assertThat(faults(company)).isEmpty();
        company.file(report("2024Q4").revision(1).closing(WEAK));
        assertThat(faults(company)).isEqualTo("OPENING_MISMATCH 1195");
        assertThat(company.latest().quality().get(0).message().in(Language.EN)).contains("1195 is 300, was 105");
    }

    private static String faults(FilingTimeline company) {
        return company.latest().quality().stream()
                .map(fault -> fault.code() + " " + fault.line())
                .collect(joining(", "));
    }
}
