package org.solvencywatch.analysis.bankclass;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.banktables.BankTables;
import org.solvencywatch.analysis.banktables.DebtorModel;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.BankClassSection;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;

class BankClassTest {
    /** Every ratio, with one cut at 50% and points that tell the bands apart. */
    private static final Rules EVERY_RATIO =
            RuleCatalogue.rules(Map.of(BankTables.RULE, "edition test\n" + model("large") + model("small")));

    private static String model(String size) {
        return "model " + size
                + " other\nintercept 0\nfloors 8 7 6 5 4 3 2 1\npd_from 1 2 3 4 5 6 7 8 9\npd_to 1 2 3 4 5 6 7 8 9\n"
                + IntStream.rangeClosed(1, 23)
                        .mapToObj(ratio -> "ratio " + ratio + " 1\ncuts 50\npoints -1 1\n")
                        .collect(joining());
    }

    private static PeriodAccounts accounts(Rules rules, TestFiling... filings) {
        FilingTimeline company = new FilingTimeline(rules);
        Stream.of(filings).forEach(company::file);
        return company.latest().accounts();
    }

    private static List<BandedRatio> ratios(TestFiling... filings) {
        return BankClass.of(accounts(EVERY_RATIO, filings)).ratios();
    }

    private static TestFiling trader(String period, String lines) {
        return report(period).named(null, "46.90").stating(lines);
    }

    @Test
    void theSampleCompanyByHand() {
        // 2.01 + 0.484 × 0.797 + 0.314 × 1.052 + 0.388 × 0.473 + 0.373 × 0.473 + 0.455 × 0.707 + 0.474 × 0.01
        AssignedClass grade =
                FilingTimeline.of(SampleCompany.annual()).diagnosis().classes().get("nbu_351");
        assertThat(grade.score()).isEqualTo(3.412454);
        assertThat(grade.label().withGrade().in(Language.EN)).isEqualTo("2, indicative");
        assertThat(grade.figures())
                .containsAllEntriesOf(TestFiling.column(
                        "k6=20 k6_band=5 k6_points=0.797 k23=0.12 k23_band=3 pd_from=0.013 pd_to=0.03"));
    }

    @Test
    void everyRatioOnTheFullForms() {
        // D 135, N 90, W 140, S 1800, G 600, O 150, P 120, F 30, H 20.
        assertThat(ratios(SampleCompany.annual()))
                .extracting(BandedRatio::value)
                .containsExactly(
                        0.05,
                        0.135,
                        600 / 90.0,
                        120 / 90.0,
                        220 / 90.0,
                        20.0,
                        0.12,
                        0.55,
                        0.14,
                        120 / 1800.0,
                        0.15,
                        150 / 1800.0,
                        190 / 1800.0,
                        30.0,
                        7.5,
                        480 / 390.0,
                        405 / 390.0,
                        365 * 160 / 1200.0,
                        365 * 150 / 1800.0,
                        365 * 480 / 1800.0,
                        365 * 210 / 1200.0,
                        140 / 1800.0,
                        0.12);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            debt takes all of 1595        | 1300=100 1595=30 1600=10 1165=20 2000=80 2280=80             | 1  | 0.25  | 1
            the result is signed          | 1300=100 2280=80 2290=-60                                    | 7  | -0.6  | 1
            blank 2180 and 2240           | 1300=1 2000=100 2050=40 2270=10 2280=104 2285=80             | 15 | 5     | 2
            they are never negative       | 1300=1 2000=100 2050=40 2270=10 2280=90 2285=20              | 15 | 6     | 2
            a value on a cut              | 1300=0.006 1495=0.003 2000=1                                 | 8  | 0.5   | 2
            a hryvnia below it            | 1300=1000 1495=499.999 2000=1                                | 8  | 0.499999 | 1
            no net debt, no points        | 1300=1 1165=5 2090=9                                         | 3  |       | 0
            no finance costs, no points   | 1300=1 2090=9                                                | 6  |       | 0
            no sales, the first band      | 1300=1 2190=9                                                | 12 |       | 1
            no debts, the first band      | 1195=9 2000=1                                                | 16 |       | 1
            no debts, the last band       | 1195=9 2000=1                                                | 17 |       | 2
            no sales, the last band       | 1195=9 2190=1                                                | 20 |       | 2
            a negative divisor divides    | 1300=1 2000=-10 2195=6                                       | 12 | 0.6   | 2
            also below the cut            | 1300=1 2000=-10 2195=4                                       | 12 | 0.4   | 1
            """)
    void bandsAndTheRulesForDenominators(String story, String lines, int ratio, Double value, int band) {
        BandedRatio found = ratios(trader("2025Q4", lines)).get(ratio - 1);
        assertThat(found.value()).isEqualTo(value);
        assertThat(found.band()).isEqualTo(band);
        assertThat(found.points().intValueExact()).isEqualTo(List.of(0, -1, 1).get(band));
    }

    @Test
    void interimIncomeIsTrailingUnlessTheFormChanged() {
        TestFiling quarter = trader("2025Q3", "1300=100 2190=30 o2190=20");
        assertThat(ratios(trader("2024Q4", "2190=50"), quarter).get(10).value()).isEqualTo(0.6);
        assertThat(ratios(trader("2024Q4", "2280=50 2290=50"), quarter).get(10).value())
                .isEqualTo(0.4);
        assertThat(ratios(quarter).get(10).value()).isEqualTo(0.4);
    }

    @ParameterizedTest
    @CsvSource({
        "01.11, 2000=1, large/A",
        "08.11, 2285=1, small/BCF",
        "43.21, 2000=0, small/BCF",
        "47.11, 2280=1, small/G",
        "68.20, 2000=1, large/KLMN",
        "35.11, 2000=1, large/other",
        "62.01, 2280=1, small/other"
    })
    void theModelFollowsTheFormAndTheSector(String kved, String income, String group) {
        DebtorModel model = BankClass.of(accounts(
                        RuleCatalogue.DEFAULTS,
                        report("2025Q4").named(null, kved).closing("1300=1").income(income)))
                .model();
        assertThat((model.small() ? "small/" : "large/") + model.sections()).isEqualTo(group);
        assertThat(model.classOf(model.floors().get(2))).isEqualTo(3);
        assertThat(model.classOf(model.floors().get(7).subtract(new BigDecimal("1e-9"))))
                .isEqualTo(9);
    }

    @Test
    void whatIsMissingIsNamedAndAFarmIsJudgedYearly() {
        TestFiling farmQuarter = report("2025Q2").named(null, "01.11").stating("1300=9 2000=1");
        assertThat(Stream.of(
                                report("2025Q4").stating("1300=1 2000=1"),
                                trader("2025Q4", "1300=1"),
                                trader("2025Q4", "2000=1"),
                                farmQuarter)
                        .map(filing -> FilingTimeline.of(filing)
                                .diagnosis()
                                .classes()
                                .get("nbu_351")
                                .missing()
                                .code()
                                .name()))
                .containsExactly("NO_KVED", "NO_INCOME", "NO_BALANCE", "NO_HISTORY");
        FilingTimeline farm = FilingTimeline.of(
                SampleCompany.annual().named(null, "01.11").with(it -> it.period(Period.parse("2024Q4"))), farmQuarter);
        AssignedClass annual = farm.assessments().get(0).diagnosis().classes().get("nbu_351");
        assertThat(farm.diagnosis().classes().get("nbu_351")).satisfies(quarter -> {
            assertThat(quarter.score()).isEqualTo(annual.score());
            assertThat(Text.join("; ", quarter.notes()).in(Language.EN)).contains("from the annual report for 2024");
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            three year ends            | 46.90 | 1495=-1 o1495=-1 | 1495=-1 2000=1                      | [NEGATIVE_EQUITY]
            only two are known         | 46.90 | 1495=-1          | 1495=-1 2000=1                      | []
            one was zero               | 46.90 | 1300=1 o1495=-1  | 1495=-1 2000=1                      | []
            debt over sales, earnings  | 46.90 | 1300=1           | 1600=250.001 2000=100 2190=40 2515=10 | [HEAVY_DEBT]
            on the limit of sales      | 46.90 | 1300=1           | 1600=250 2000=100 2195=40           | []
            on the limit of earnings   | 46.90 | 1300=1           | 1600=300 2000=100 2190=50 2515=10   | []
            a small firm's earnings    | 46.90 | 1300=1           | 1595=300 2000=100 2050=41 2280=100  | [HEAVY_DEBT]
            a financial firm           | 64.92 | 1300=1           | 1300=100 1495=9.999 1600=90 2355=1  | [THIN_EQUITY, YEAR_OF_LOSSES]
            a sound one                | 64.92 | 1300=1           | 1300=100 1495=10 1600=90 2350=1     | []
            """)
    void theSignsThatCapTheClassAreShownAndNotApplied(
            String story, String kved, String lastYear, String lines, String caps) {
        PeriodAccounts accounts = accounts(
                RuleCatalogue.DEFAULTS,
                report("2024Q4").named(null, kved).stating(lastYear),
                report("2025Q4").stating(lines));
        BankClass found = BankClass.of(accounts);
        assertThat(found.caps()).hasToString(caps);
        assertThat(found.number()).isEqualTo(found.model().classOf(found.score()));
        assertThat(BankClassSection.summary(accounts).in(Language.EN).contains("class 9 at best"))
                .isEqualTo(!found.caps().isEmpty());
    }
}
