package org.solvencywatch.analysis.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.DiagnosisSections;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;

class TwelveMonthFlowsTest {
    private static final TestFiling LAST_HALF = report("2024Q2").income("2000=300");
    private static final TestFiling LAST_YEAR = report("2024Q4").income("2000=1000");

    private static String sales(TestFiling... filings) {
        PeriodDiagnosis diagnosis = FilingTimeline.of(filings).diagnosis();
        return diagnosis.basis() + " " + diagnosis.sales();
    }

    private static TestFiling half(String comparative) {
        return report("2025Q2").stating("2000=400 " + comparative);
    }

    @Test
    void theBasisIsTheBestThatTheHistoryAllows() {
        assertThat(sales(LAST_HALF, LAST_YEAR)).isEqualTo("ANNUAL 1000.0");
        assertThat(sales(LAST_HALF, LAST_YEAR, half("o2000=350")))
                .as("the comparative first")
                .isEqualTo("TRAILING 1050.0");
        assertThat(sales(LAST_HALF, LAST_YEAR, half(""))).isEqualTo("TRAILING 1100.0");
        assertThat(sales(LAST_HALF, LAST_YEAR, half("o2000=0")))
                .as("an empty comparative is none")
                .isEqualTo("TRAILING 1100.0");
        assertThat(sales(report("2024Q2").income(""), LAST_YEAR, half("")))
                .as("a statement of zeros counts")
                .isEqualTo("TRAILING 1400.0");
        assertThat(sales(LAST_YEAR, half(""))).isEqualTo("ANNUALISED 800.0");
        assertThat(sales(LAST_HALF, half("o2000=350"))).isEqualTo("ANNUALISED 800.0");
        assertThat(sales(LAST_YEAR, report("2025Q2").closing(SOUND))).isEqualTo("null null");
    }

    @Test
    void aComparativeOfZerosIsBelievedOfACompanyFoundedLastYear() {
        TestFiling founded = report("2024Q4").closing(SOUND).stating("2000=1000 o2000=0");
        assertThat(sales(founded, half("o2000=0"))).isEqualTo("TRAILING 1400.0");
        assertThat(sales(founded, half(""))).isEqualTo("ANNUALISED 800.0");
        assertThat(sales(founded.opening(SOUND), half("o2000=0"))).isEqualTo("ANNUALISED 800.0");
        assertThat(sales(report("2023Q4").closing(SOUND), founded, half("o2000=0")))
                .isEqualTo("ANNUALISED 800.0");
    }

    @Test
    void theScoresCarryACautionWhereTrailingMonthsOutliveTheBusiness() {
        assertThat(notes("o2000=801")).contains("sales from 1 January are 400 against 801 a year ago");
        assertThat(notes("o2000=800")).doesNotContain("Caution");
    }

    private static String notes(String comparative) {
        return Text.join(
                        " ",
                        DiagnosisSections.notesOnModels(
                                FilingTimeline.of(LAST_YEAR, half(comparative)).latest()))
                .in(Language.EN);
    }

    @Test
    void aLateAnnualReportBringsTheQuartersAfterItUpToDate() {
        FilingTimeline company = FilingTimeline.of(half("o2000=350"));
        assertThat(company.file(LAST_YEAR).assessments())
                .extracting(each -> each.period() + " " + each.diagnosis().sales())
                .containsExactly("2024Q4 1000.0", "2025Q2 1050.0");
    }

    @Test
    void aChangeOfFormsIsBridgedColumnByColumn() {
        PeriodDiagnosis diagnosis = FilingTimeline.of(
                        report("2024Q4").income("2000=1000 2290=70"),
                        report("2025Q2")
                                .stating("1695=1 2000=400 2190=60 2290=50 2515=9 o2000=400 o2190=30 o2290=20 o2515=9"))
                .diagnosis();
        assertThat(diagnosis.ratios()).containsEntry("operating_margin", 0.1).doesNotContainKey("cash_flow_to_debt");
        assertThat(diagnosis.approximate()).contains("operating_margin");
    }

    /** The first year is annualised and the others trail. */
    @Test
    void aSteadyCompanyScoresTheSameInEveryQuarterAsInItsAnnualReport() {
        FilingTimeline company = new FilingTimeline(
                RuleCatalogue.rules(Map.of("model.ohlson.divisor.2024", "1000", "model.ohlson.divisor.2025", "1000")));
        for (Period period = new Period(2023, 1); period.year() < 2026; period = period.plus(1)) {
            int quarter = period.quarter();
            company.file(report(period.toString())
                    .closing(SampleCompany.CLOSING)
                    .opening(SampleCompany.CLOSING)
                    .stating("market_value_of_equity=900")
                    .with(it -> TestFiling.column(SampleCompany.INCOME)
                            .forEach((line, year) -> it.current(Form.INCOME).put(line, year * quarter / 4))));
        }
        List<Assessment> all = company.assessments();
        assertThat(all).extracting(each -> each.diagnosis().basis()).contains(TwelveMonthFlows.Basis.values());
        assertThat(company.diagnosis().modelsScored()).isEqualTo(15);
        for (int i = 0; i < all.size(); i++) {
            PeriodDiagnosis annual = all.get(i / 4 * 4 + 3).diagnosis();
            assertThat(all.get(i).diagnosis().models()).isEqualTo(annual.models());
            // The estimate alone runs from 1 January.
            Map<String, Double> expected = new HashMap<>(annual.ratios());
            expected.put("estimated_operating_cash_flow", 174.0 * (i % 4 + 1) / 4);
            assertThat(all.get(i).diagnosis().ratios()).isEqualTo(expected);
        }
    }
}
