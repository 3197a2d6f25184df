package org.solvencywatch.analysis.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

class SignalsTest {
    /** A signal; the years before; a year that fires it; years that just do not; one that clears it, if not the same again. */
    private static final String TIMELINES = """
            APPROACHING_CRITICAL | 1195=200 1695=100 1495=60 | 1195=174 1695=100 1495=34 \
            | 1195=175 1695=100 1495=34; 1195=170 1695=100 1495=34; 1165=100 1195=174 1695=100 1495=34; 1195=140 1695=100 1495=10 |
            HIGH_PRIORITY | 1011=90000 1010=90000 1400=9000 1420=81000 2000=200000 2350=1 | 1125=20000 1400=9000 1420=-89000 1615=50000 1600=49000 1630=1000 2355=170000 \
            | 1125=20 1400=9 1420=-89 1615=50 1600=49 1630=1 2355=170 | 1165=90000 1420=90000 2000=200000 2350=9000
            OPERATING_CASH_DRAIN | 3195=-5 | 3195=5 3360=5.001 | 3195=5 3360=5; 3195=5 3360=-5; 1300=1 | 3195=1
            OPERATING_CASH_DRAIN | | 3195=-1 o3195=1 o3360=-2 | 3195=-1; 3195=-1 o3195=1 | 3195=0
            LIVING_ON_LOANS_OR_DISPOSALS | | 1300=100 3195=-6 3200=1 3205=1 3305=5 3350=-4 \
            | 1300=120 3195=-6 3200=3; 1300=100 3195=-6 3200=2.999; 1300=100 3195=-6 3305=5 3350=-4; 3195=-6 3200=3 | 1300=100 3195=1
            LIVING_ON_LOANS_OR_DISPOSALS | | 1300=100 3195=-6 3205=3 3350=50 | 1300=100 3195=6 3205=3 | 1300=100 3195=1
            DIVIDENDS_ON_CREDIT | | 3195=10 3295=-4 3355=-6.001 3305=2 3350=1 \
            | 3195=10 3295=-4 3355=6 3305=2; 3195=-1 3305=2; 3355=5 3305=2 3350=-2 | 3195=1
            NEGATIVE_EQUITY | | 1300=10 1495=-0.001 | 1300=10 | 1300=10 1495=1
            RECURRING_LOSSES | 2195=5 | 1300=1 2195=0.001 | 2000=9; 2190=1 2355=9 | 1300=1 2190=1
            RECURRING_LOSSES | | 2195=1 o2195=1 | 2195=1; 2195=1 o2000=1 | 2190=1
            CHRONIC_ILLIQUIDITY | 1195=99 1695=100 | 1195=99.999 1695=100 | 1195=100 1695=100; 1195=1 | 1195=100 1695=100
            CHRONIC_ILLIQUIDITY | | 1195=1 1695=2 o1195=1 o1695=2 | 1195=1 1695=2; 1195=1 1695=2 o1195=2 o1695=2 | 1195=9 1695=2
            BEAVER_LOW | 1695=100 2515=20; 1695=100 2515=5 | 1695=100 2350=15 2515=5 | 1695=100 2350=15.001 2515=5; 1695=100 2350=1 | 1695=100 2515=21
            LEVERAGE_RISING | 1300=100 1695=50 | 1300=100 1695=80.001 | 1300=100 1695=80 |
            LEVERAGE_RISING | 1300=100 1695=75 | 1300=100 1695=85.001 | 1300=100 1695=85 |
            MODELS_AGREE | | 1095=100 1195=50 1420=-50 1695=200 2000=100 2355=50 o1095=1 \
            | 1095=100 1195=50 1420=-50 1695=200 2000=100 2355=50; 1095=1 1495=-99 1695=100 1195=0.1 | 1165=100 1420=90 1695=10 2000=100 2350=50
            OVERDUE_PAYABLES | | 1615=90 1630=10 1600=500 overdue_payables=20.001 | 1615=90 1630=10 overdue_payables=20; overdue_payables=9 | 1615=90
            OVERDUE_RECEIVABLES | | 1125=90 1155=10 overdue_receivables=20.001 | 1125=90 1155=10 overdue_receivables=20 | 1125=90
            COVERAGE_COLLAPSE | 1300=100 1695=100 | 1300=50 1695=50.001 | 1300=50.001 1695=60; 1300=50 1695=50 |
            COVERAGE_COLLAPSE | | 1300=50 1695=60 o1300=100 o1695=100 | 1300=50 1695=60 o1300=100 o1695=100.001 |
            SOLVENT_PETITIONER | | 1300=10 1695=9 2000=1 bankruptcy_petition=1 \
            | 1300=10 1695=10 2000=1 bankruptcy_petition=1; 1300=10 1695=9 2355=1 bankruptcy_petition=1; 1300=10 1695=9 bankruptcy_petition=1; 1300=10 2000=1 bankruptcy_petition=0 | 1300=10 2000=1
            RESTATED_WORSE | 1165=10 1695=10 | 1300=1 o1165=9.999 o1695=10 | 1300=1 o1165=9 o1695=9; 1165=1 1695=9 | 1300=1
            RESTATED_WORSE | 1165=1 1695=10 | 1300=1 o1695=10 o1495=-1 | 1300=1 o1695=20 | 1300=1
            CAPITAL_IMPAIRED | | 1400=10 1420=-10 | 1400=10; 1400=10 1420=-10.001 | 1400=10
            WORKING_CAPITAL_DEFICIT | 1095=10 1495=9 | 1095=10 1495=9.999 | 1095=10 1495=10 | 1095=10 1495=10
            SHORT_DEBT_FUNDS_LONG_ASSETS | 1095=50 1695=50 | 1095=55.001 1195=40 1300=100 1695=55.001 \
            | 1095=55 1195=40 1300=100 1695=60; 1095=60 1195=40 1695=55; 1095=60 1195=60 1300=100 1695=60 |
            CASH_DROP | 1165=12 | 1165=6 1300=100 | 1165=6.001 1300=100; 1165=6 1300=120 |
            RECEIVABLES_SURGE | 1125=20 2000=100 | 1125=30 1300=100 2000=119.999 | 1125=29.999 1300=100 2000=100; 1125=30 1300=200 2000=100; 1125=30 1300=100 2000=120 |
            RECEIVABLES_SURGE | 1300=9 2000=0 | 1125=30 2000=0 | 1125=30 |
            UNSOLD_STOCK | 1100=20 2000=100 | 1110=30 1300=100 2000=99.999 | 1100=29.999 1300=100 2000=9; 1100=30 1300=200 2000=9; 1100=30 1300=100 2000=100 |
            PAYABLES_IMBALANCE | | 1125=25 1300=100 1615=50.001 | 1125=30 1300=100 1615=60; 1125=1 1300=100 1615=50 | 1300=100
            SALES_DROP | 2000=1000 | 1300=100 2000=700 | 1300=100 2000=700.001; 1300=6000 2000=700; 2000=1 |
            DEBT_FUELLED_SURGE | 1695=20 2000=100 | 1300=100 1595=30 2000=200 | 1300=100 1695=30 2000=199.999; 1300=100 1695=29.999 2000=200; 1300=2000 1695=30 2000=200 |
            DEBT_FUELLED_SURGE | 1300=9 2000=100 | 1300=100 1695=1 2000=200 | 1300=100 2000=200 |
            STATE_AND_WAGE_ARREARS | 1620=10 | 1300=100 1620=10 1625=5 1630=5 | 1300=100 1620=19.999; 1300=200 1620=20 |
            WORN_OUT_ASSETS | | 1011=100 1012=80.001 1300=199 | 1011=100 1012=80 1300=100; 1011=100 1012=90 1300=200 | 1011=200 1012=90 1300=199
            """;

    static Stream<Arguments> timelines() {
        Stream<String> events = Stream.of(Fact.values())
                .filter(fact -> fact.compareTo(Fact.LOAN_DEFAULT) >= 0 && fact.compareTo(Fact.MANAGEMENT_CONFLICT) <= 0)
                .map(fact -> fact + " | | " + fact.key() + "=1 | " + fact.key() + "=0 | 1300=1");
        return Stream.concat(TIMELINES.lines(), events)
                .map(line -> Arguments.of(
                        Stream.of(line.split("\\|", -1)).map(String::strip).toArray()));
    }

    private static FilingTimeline after(String years) {
        FilingTimeline company = new FilingTimeline();
        List<String> reports = years.isEmpty() ? List.of() : List.of(years.split(";", -1));
        for (int i = 0; i < reports.size(); i++) {
            company.file(report((2024 - reports.size() + i) + "Q4").stating(reports.get(i)));
        }
        return company;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("timelines")
    void itFiresJustDoesNotAndClears(String code, String before, String fires, String justNot, String clears) {
        FilingTimeline company = after(before);
        assertThat(company.warningsOn(report("2024Q4").stating(fires))).contains("+" + code);
        assertThat(company.diagnosis().signals())
                .filteredOn(each -> each.code().equals(code))
                .singleElement()
                .satisfies(raised -> {
                    assertThat(raised.trigger().figures()).isNotEmpty();
                    assertThat(raised.message().in(Language.UK))
                            .isNotEqualTo(raised.message().in(Language.EN))
                            .doesNotContain("{}");
                });
        assertThat(company.warningsOn(
                        report("2025Q4").stating(clears.isEmpty() ? fires.replaceAll(" o\\S+", "") : clears)))
                .contains("-" + code);
        for (String lines : justNot.split(";", -1)) {
            FilingTimeline other = after(before);
            other.file(report("2024Q4").stating(lines));
            assertThat(other.signals()).as(lines).doesNotContain(code);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NEGATIVE_EQUITY, SUPPORTED, 2.2 times as often",
        "COVERAGE_COLLAPSE, UNSUPPORTED, no better than chance",
        "CASH_DROP, UNSUPPORTED, less often",
        "LOAN_DEFAULT, UNTESTED, not been tested",
        "FILING_OVERDUE, UNTESTED, not been tested"
    })
    void evidenceFollowsTheIntervalOfTheLift(String code, SignalEvidence evidence, String words) {
        assertThat(Signals.named(code).evidence()).isEqualTo(evidence);
        assertThat(Signals.named(code).evidenceText().in(Language.EN)).contains(words);
    }

    @Test
    void everySignalHasATimeline() {
        assertThat(Signals.OF_A_PERIOD.stream().map(Signal::code))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                timelines().map(each -> (String) each.get()[0]).distinct(), Stream.of("FILED_LATE"))
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            five quarter ends           | 2024Q2 2024Q3 2024Q4 2025Q1 2025Q2  | true
            four are not a year         | 2024Q3 2024Q4 2025Q1 2025Q2         | false
            a gap inside                | 2024Q2 2025Q2                       | true
            a sound quarter inside      | 2024Q2 2024Q3! 2024Q4 2025Q1 2025Q2 | false
            a sound quarter before      | 2024Q1! 2024Q2 2025Q2               | true
            from a somewhat older start | 2023Q4 2024Q4 2025Q2                | true
            from one too old            | 2023Q4 2025Q4                       | false
            """)
    void chronicMeansEveryKnownEndOfAWholeYear(String story, String periods, boolean fires) {
        FilingTimeline company = new FilingTimeline();
        Stream.of(periods.split(" ", -1))
                .forEach(period ->
                        company.file(report(period.substring(0, 6)).closing(period.endsWith("!") ? SOUND : UNCOVERED)));
        assertThat(company.signals().contains("CHRONIC_ILLIQUIDITY")).as(story).isEqualTo(fires);
    }

    @Test
    void twoAnnualReportsAreNotEighteenMonths() {
        assertThat(after("1695=100 2515=5; 1695=100 2515=5").signals()).doesNotContain("BEAVER_LOW");
    }

    @Test
    void aQuarterIsSetAgainstTheSameSpanAndDateOnly() {
        TestFiling lastYear = report("2024Q4").stating("1125=10 1300=100 2000=1000");
        assertThat(FilingTimeline.of(lastYear, report("2025Q1").stating("1125=90 1300=100 2000=100 o1125=10 o2000=100"))
                        .signals())
                .doesNotContain("SALES_DROP", "RECEIVABLES_SURGE");
        FilingTimeline fallen = FilingTimeline.of(lastYear, report("2025Q1").stating("1300=100 2000=100 o2000=250"));
        assertThat(fallen.diagnosis().signals())
                .filteredOn(each -> each.code().equals("SALES_DROP"))
                .singleElement()
                .satisfies(raised -> {
                    assertThat(raised.trigger().figures())
                            .isEqualTo(Map.of("sales_ytd", 100.0, "sales_ytd_year_ago", 250.0, "assets", 100.0));
                    assertThat(raised.message().in(Language.EN))
                            .isEqualTo("Sharp fall in sales: sales from 1 January 100 against 250 a year ago.");
                });
    }

    @ParameterizedTest
    @CsvSource({
        "2025Q1, 0, 2025-04-30T20:59:59Z, false", "2025Q1, 0, 2025-04-30T21:00:00Z, true",
                "2025Q1, 1, 2025-06-01T00:00:00Z, false", "2025Q1, 0, , false",
        "2021Q3, 0, 2021-11-01T12:00:00Z, false", "2021Q3, 0, 2021-11-02T12:00:00Z, true",
                "2023Q4, 0, 2024-02-28T12:00:00Z, false", "2023Q4, 0, 2024-02-29T12:00:00Z, true"
    })
    void filedLateGoesByKyivDaysAndIsOffByDefault(Period period, int revision, Instant filedAt, boolean late) {
        TestFiling filing =
                report(period.toString()).revision(revision).closing(SOUND).with(it -> it.filedAt(filedAt));
        assertThat(FilingTimeline.of(filing).signals()).isEmpty();
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(Map.of("signal.filed_late.enabled", "true")));
        assertThat(company.warningsOn(filing)).isEqualTo(late ? "+FILED_LATE" : "");
        assertThat(company.warningsOn(report(period.plus(1).toString()).closing(SOUND)))
                .isEqualTo(late ? "-FILED_LATE" : "");
    }

    @Test
    void theRulesMoveAThresholdAndTurnASignalOff() {
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(
                Map.of("signal.worn_out_assets.wear", "0.5", "signal.negative_equity.enabled", "false")));
        assertThat(company.warningsOn(report("2025Q1").stating("1011=100 1012=60 1300=100 1495=-1")))
                .isEqualTo("+WORN_OUT_ASSETS");
    }
}
