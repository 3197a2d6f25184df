package org.solvencywatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;

class WarningsTest {
    private static final String IN_TROUBLE = "1300=10 1495=-1 2195=5 o2195=5";

    private final FilingTimeline company = new FilingTimeline();

    @Test
    void oneEventTellsOfEveryChangeAndNoneOfNoChange() {
        assertThat(company.warningsOn(report("2025Q1").stating(IN_TROUBLE)))
                .isEqualTo("+NEGATIVE_EQUITY +RECURRING_LOSSES");
        assertThat(company.warningsOn(report("2025Q2").stating(IN_TROUBLE))).isEmpty();
        assertThat(company.warningsOn(report("2025Q3").stating("1300=10 1495=-1 2190=1 stoppage=1")))
                .isEqualTo("+STOPPAGE -RECURRING_LOSSES");
    }

    @Test
    void onlyTheLatestPeriodWarns() {
        company.file(report("2025Q2").stating("1300=10 2190=1"));
        assertThat(company.warningsOn(report("2025Q1").stating(IN_TROUBLE))).isEmpty();
        Warning warning = company.file(report("2025Q2").revision(1).withdrawn())
                .warnings()
                .get(0);
        assertThat(warning.period() + " " + warning.cause() + " " + FilingTimeline.changes(warning))
                .isEqualTo("2025Q1 WITHDRAWAL +NEGATIVE_EQUITY +RECURRING_LOSSES");
        assertThat(company.warningsOn(report("2025Q1").revision(1).withdrawn()))
                .isEqualTo("-NEGATIVE_EQUITY -RECURRING_LOSSES");
    }

    @Test
    void formsThatComeOneAtATimeDoNotMakeSignalsFlap() {
        company.file(report("2025Q1").stating(IN_TROUBLE));
        assertThat(company.warningsOn(report("2025Q2").stating("litigation=1"))).isEqualTo("+LITIGATION");
        assertThat(company.warningsOn(report("2025Q2").stating("2195=5 o2195=5")))
                .isEmpty();
        assertThat(company.warningsOn(report("2025Q2").stating("1300=10 1495=-1")))
                .isEmpty();
        assertThat(company.warningsOn(report("2025Q3").stating("1300=10 1495=1")))
                .isEqualTo("-NEGATIVE_EQUITY -LITIGATION");
        assertThat(company.warningsOn(report("2025Q3").stating("2190=1"))).isEqualTo("-RECURRING_LOSSES");
    }

    @Test
    void aSignalIsNotHeldOverForAWholeYear() {
        company.file(report("2024Q4").stating(IN_TROUBLE));
        assertThat(company.warningsOn(report("2025Q4").stating("1300=10 1495=-1")))
                .endsWith(" -RECURRING_LOSSES");
    }

    @Test
    void theRulesAreBlamedForWhatTheyChanged() {
        FilingResult first = company.file(report("2025Q1").stating(IN_TROUBLE));
        FilingResult next = new CompanyMonitor(RuleCatalogue.rules(Map.of("signal.negative_equity.enabled", "false")))
                .apply(
                        first.company(),
                        period -> first.storedPeriod(),
                        report("2025Q2").stating(IN_TROUBLE + " stoppage=1").admitted());
        assertThat(next.warnings())
                .extracting(each -> each.sequence() + " " + each.cause() + " " + FilingTimeline.changes(each))
                .containsExactly("2 RULES_CHANGED -NEGATIVE_EQUITY", "3 NEW_PERIOD +STOPPAGE");
    }

    @Test
    void alertsAndWarningsSpeakUkrainian() {
        FilingResult update = company.file(report("2025Q1")
                .named("ТОВ {} «Верба»", null)
                .stating("1095=1000 1195=105.5 1495=-1 1695=1106.5")
                .opening(SHORT));
        assertThat(update.alerts().get(0).message().in(Language.UK).replace('\u00a0', '_'))
                .startsWith(
                        "ТОВ {} «Верба» (99000011): виявлено ознаки критичної неплатоспроможності після звіту за 2025Q1. Ознаки критичної неплатоспроможності: Пп -1_106,5 < 0, і Пп -90 < 0 на 01.01.2025; Кп 0,095 < 1,5; Кз -9,488 < 0,1. Зобов’язання 1_106,5. Для виходу з критичного стану потрібне списання заборгованості на 1_011,55 тис. грн або грошовий внесок у капітал на 1_106,5 тис. грн. У першому разі коефіцієнт забезпечення власними коштами (Кз) ≥ 0,1, у другому — показник поточної платоспроможності (Пп) ≥ 0. Пп — показник поточної платоспроможності, Кп — коефіцієнт покриття, Кз — коефіцієнт забезпечення власними коштами. Суми — у тисячах гривень. Пріоритет розгляду 0,");
        assertThat(update.warnings().get(0).message().in(Language.UK))
                .isEqualTo(
                        "ТОВ {} «Верба» (99000011), після звіту за 2025Q1. Від’ємний власний капітал: власний капітал -1 < 0. Статус ризику — критичний. Суми — у тисячах гривень.");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            quarterly                     | 2025Q1        | 2025-08-30 | 2026-07-29
            quarterly, its annual next    | 2025Q3        | 2026-04-02 | 2027-03-01
            quarterly, after its annual   | 2024Q3 2024Q4 | 2025-05-31 | 2026-04-29
            annual                        | 2023Q4        | 2025-03-31 | 2026-02-27
            annual, though once quarterly | 2022Q3 2023Q4 | 2025-03-31 | 2026-02-27
            facts are not a report        | 2023Q4 2024Q2! | 2025-03-31 | 2026-02-27
            """)
    void aReportIsOverdueByTheCompanysOwnHabitForAYear(String story, String periods, LocalDate first, LocalDate last) {
        CompanyState filed = Stream.of(periods.split(" ", -1))
                .map(period -> company.file(
                                report(period.substring(0, 6)).stating(period.endsWith("!") ? "seasonal=1" : SOUND))
                        .company())
                .toList()
                .get(periods.split(" ", -1).length - 1);
        CompanyMonitor monitor = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        assertThat(Stream.of(first.minusDays(1), first, last, last.plusDays(1))
                        .map(day -> monitor.hasOverdueChange(filed, day)))
                .as(story)
                .containsExactly(false, true, true, false);
    }

    @Test
    void overdueIsSaidOnceAndOnlyTheMissingReportClearsIt() {
        CompanyMonitor monitor = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        LocalDate today = LocalDate.parse("2025-09-01");
        FilingResult first = company.file(report("2025Q1").closing(SOUND));
        Function<Period, StoredPeriod> stored = period -> first.storedPeriod();
        OverdueResult reminder =
                monitor.updateOverdue(first.company(), stored, today).orElseThrow();
        assertThat(reminder.warning().message().in(Language.EN))
                .isEqualTo(
                        "Company 99000011, on 2025-09-01. A report has not arrived: the report for 2025Q2 was due on 2025-07-30, 33 days ago.");
        assertThat(monitor.updateOverdue(reminder.company(), stored, today.plusDays(1)))
                .isEmpty();
        assertThat(monitor.apply(
                                reminder.company(),
                                stored,
                                report("2025Q1").revision(1).closing(SOUND).admitted())
                        .warnings())
                .isEmpty();
        FilingResult came = monitor.apply(
                reminder.company(), stored, report("2025Q2").closing(SOUND).admitted());
        assertThat(came.warnings()).extracting(FilingTimeline::changes).containsExactly("-FILING_OVERDUE");
        assertThat(came.assessments().get(0).diagnosis().signals()).isEmpty();
    }
}
