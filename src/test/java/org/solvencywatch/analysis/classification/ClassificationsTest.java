package org.solvencywatch.analysis.classification;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;

class ClassificationsTest {
    private static AssignedClass grade(String id, TestFiling... filings) {
        return FilingTimeline.of(filings).diagnosis().classes().get(id);
    }

    private static List<String> notes(AssignedClass grade) {
        return grade.notes().stream().map(note -> note.in(Language.EN)).toList();
    }

    /** Worked out on paper from the workshop's lines. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balance_liquidity     | IMPAIRED    |
            stability_type        | CRISIS      |
            security_by_stock     | CRISIS      |
            security_by_altman    | VERY_HIGH   | 3.204783
            security_by_r_model   | VERY_HIGH   | 1.0802
            security_by_universal | MEDIUM      | 1.438333
            security_points       | I           | 133.333333
            security_index        | MEETS_NORMS | 1.255235
            borrower              | Б           | 425
            industry              | 2           |
            """)
    void eachClassHasItsWorkedAnswer(String id, String code, Double score) {
        AssignedClass grade = grade(id, SampleCompany.annual());
        assertThat(grade.label().code()).isEqualTo(code);
        assertThat(grade.score() == null ? null : Math.round(grade.score() * 1e6) / 1e6)
                .isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balance_liquidity  |       | 1165=5 1615=5 1125=3 1700=3 1100=2 1595=2 1010=9 1495=9       | ABSOLUTE
            balance_liquidity  |       | 1165=5 1615=5 1125=3 1700=3.001 1100=9 1495=9                 | IMPAIRED
            stability_type     |       | 1100=100 1495=100                                             | ABSOLUTE
            stability_type     |       | 1100=100 1495=99 1595=1                                       | NORMAL
            stability_type     |       | 1100=100 1495=98 1595=1 1600=1                                | UNSTABLE
            stability_type     |       | 1100=100 1495=97 1595=1 1600=1 1615=1                         | CRISIS
            security_by_stock  |       | 1100=100 1495=105.001                                         | ABSOLUTE
            security_by_stock  |       | 1100=100 1495=105                                             | NORMAL
            security_by_stock  |       | 1100=100 1495=95                                              | NORMAL
            security_by_stock  |       | 1100=100 1495=94.9 1595=6                                     | SHAKY
            security_by_stock  |       | 1100=100 1495=90 1595=6 1600=5                                | CRITICAL
            security_by_altman |       | 1195=100 1695=100 2000=120                                    | VERY_LOW
            security_by_altman |       | 1195=100 1695=100 2000=206                                    | LOW
            security_by_altman |       | 1195=100 1695=100 2000=207                                    | MEDIUM
            security_points    |       | 1165=20 1195=100 1495=50 1695=50 2000=50 2355=1               | I
            security_points    |       | 1165=9 1195=100 1495=50 1695=50 2000=50 2355=1                | II
            security_points    |       | 1165=10 1195=100 1695=100 2000=10 2355=1                      | II
            security_points    |       | 1165=9 1195=100 1695=100 2000=10 2355=1                       | III
            security_points    |       | 1195=100 1495=100 2000=10                                     | NOT_POSITIVE
            security_index     |       | 1165=100 1195=100 1495=-900 1695=1000 2000=9999 2355=500      | BELOW_NORMS
            borrower           |       | 1195=100 1695=50 2000=1                                       | NO_KVED
            borrower           | 10.71 | 1195=100 1695=50                                              | NO_INCOME
            borrower           | 10.71 | 1100=100 1495=-1 1695=101 2000=1                              | Д
            borrower           | 10.71 | 1100=110 1495=10 1695=100 2000=1 receipts_rising=1            | Г
            borrower           | 10.71 | 1165=100 1495=100 2000=1                                      | А
            borrower           | 10.71 | 1165=100 1495=100 2000=1 2355=1                               | Б
            industry           | 10.71 | 1195=100 1695=50 2000=1                                       | NOT_APPLICABLE
            industry           | 46.90 | 1195=100 1495=100 2000=1                                      | NOT_POSITIVE
            industry           | 46.90 | 1195=100 1495=-1 1695=90 2000=1000                            | 1
            industry           | 46.90 | 1195=100 1495=-1 1695=110 2000=1                              | 3
            """)
    void eachClassIsReachedAtItsBoundary(String id, String kved, String lines, String expected) {
        AssignedClass grade = grade(id, report("2025Q4").named(null, kved).stating(lines));
        assertThat(
                        grade.label() == null
                                ? grade.missing().code().name()
                                : grade.label().code())
                .isEqualTo(expected);
    }

    /** Each is the seven tests on that industry's scale, and 100 for four rises on closing values. */
    @ParameterizedTest
    @CsvSource({
        "35.11, 425",
        "41.20, 475",
        "47.11, 575",
        "49.41, 375",
        "62.01, 375",
        "68.20, 425",
        "01.11, 375",
        "64.19, 375",
        "86.10, 400"
    })
    void aBorrowerIsScoredOnItsIndustrysScale(String kved, double points) {
        AssignedClass grade = grade("borrower", SampleCompany.annual().named(null, kved));
        assertThat(grade.score()).isEqualTo(points);
        assertThat(notes(grade)).containsExactly("based on the statements alone");
    }

    @Test
    void aBorrowersBoundaryValuesEarnTheBetterScore() {
        AssignedClass grade = grade(
                "borrower",
                report("2025Q4")
                        .named(null, "46.90")
                        .stating("1010=12.5 1100=70 1125=20 1165=10 1495=12.5 1695=100 2000=1"));
        assertThat(grade.figures())
                .containsExactly(
                        entry("absolute_liquidity", 75.0),
                        entry("quick_liquidity", 75.0),
                        entry("current_liquidity", 50.0),
                        entry("autonomy", 25.0),
                        entry("debt_to_equity", 25.0),
                        entry("working_capital_share", 25.0),
                        entry("equity_mobility", 0.0),
                        entry("rises", 0.0));
        assertThat(notes(grade)).contains("no points for trends, as there is no earlier period");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            monthly_receipts=150 monthly_fixed_costs=100 loan_months=12 other_obligations=150 loan_with_interest=300 | 500
            receipts_rising=1 other_banks_share=0.25 past_loans_days_late=0 loans_on_schedule=1                      | 550
            receipts_rising=0 other_banks_share=0.8 past_loans_days_late=30 loans_on_schedule=0                      | 370
            location=2 years_in_business=3 seasonal=1 management_quality=1 litigation=1 state_support=1              | 390
            location=1 years_in_business=6 strong_market_position=1 regular_counterparties=1 export_revenue=1        | 580
            location=9 years_in_business=0.5                                                                         | 430
            """)
    void factsAddToABorrowersPoints(String facts, double points) {
        AssignedClass grade = grade("borrower", SampleCompany.annual().stating(facts));
        assertThat(grade.score()).isEqualTo(points);
        assertThat(notes(grade)).isEmpty();
    }

    @Test
    void judgementIsAtMostThreeTenthsOfThePoints() {
        AssignedClass grade = grade(
                "borrower",
                report("2025Q4")
                        .named(null, "01.11")
                        .stating(
                                "1100=90 1165=10 1495=1 1695=99 2000=1 other_banks_share=1 loans_on_schedule=0 past_loans_days_late=1 years_in_business=9 state_support=1"));
        // 75 + 25 + 75 from the balance, less 45 for its record.
        assertThat(grade.figures().get("judgement")).isCloseTo(130.0 * 3 / 7, within(1e-9));
        assertThat(notes(grade)).contains("points for qualitative factors were capped");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a boundary is in class 2       | 29.10 | 1195=160 1495=100 1695=80 market_value_of_equity=0 2000=384  | 2 2 2
            an overlap goes to the better  | 41.20 | 1195=75 1495=101 1695=100 market_value_of_equity=0 2000=240 | 1 1 1
            a gap in debt goes to worse    | 47.11 | 1195=295 1495=100 1695=295 market_value_of_equity=0 2000=295 | 3 2 1
            a gap in Altman goes to worse  | 43.21 | 1195=100 1495=100 1695=100 market_value_of_equity=0 2000=120 | 2 3 1
            design                         | 71.12 | 1195=30 1495=62 1695=100 market_value_of_equity=0 2000=117   | 3 2 2
            science                        | 72.19 | 1195=59 1495=112 1695=100 market_value_of_equity=0 2000=205  | 1 1 3
            """)
    void theIndustryTestsSettleOverlapsAndGaps(String story, String kved, String lines, String classes) {
        AssignedClass grade =
                grade("industry", report("2025Q4").named(null, kved).stating(lines));
        assertThat(grade.figures()).containsKey("altman_1968");
        assertThat(grade.figures().values().stream()
                        .map(each -> String.valueOf(each.intValue()))
                        .collect(joining(" ")))
                .as(story)
                .isEqualTo(classes);
    }

    @Test
    void theRulesWeighTheSecurityRatios() {
        FilingTimeline company = new FilingTimeline(
                RuleCatalogue.rules(Map.of("class.security.kp.weight", "4", "class.security.kz.weight", "0")));
        company.file(SampleCompany.annual());
        assertThat(company.diagnosis().classes().get("security_points").score())
                .isEqualTo((4 * 200 + 200 + 3 * 100) / 8.0);
    }
}
