package org.solvencywatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.COMPANY;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

class VersionsTest {
    private final FilingTimeline company = new FilingTimeline();

    private static TestFiling version(int revision, String filedOn, String closing) {
        return report("2025Q1")
                .revision(revision)
                .closing(closing)
                .with(it -> it.filedAt(filedOn == null ? null : Instant.parse(filedOn + "T00:00:00Z")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a higher revision, dated earlier | 0 | 2025-05-01 | 1 | 2025-04-01 | ACCEPTED
            a lower revision, dated later    | 1 | 2025-04-01 | 0 | 2025-05-01 | SUPERSEDED
            a later date                     | 0 | 2025-04-01 | 0 | 2025-05-01 | ACCEPTED
            an earlier date                  | 0 | 2025-05-01 | 0 | 2025-04-01 | SUPERSEDED
            a tie goes to the later arrival  | 0 | 2025-04-01 | 0 | 2025-04-01 | ACCEPTED
            both undated                     | 0 |            | 0 |            | ACCEPTED
            undated arrives after the date   | 0 | 2025-04-01 | 0 |            | ACCEPTED
            dated before the undated arrived | 0 |            | 0 | 2025-04-01 | SUPERSEDED
            dated after the undated arrived  | 0 |            | 0 | 2026-07-01 | ACCEPTED
            """)
    void whichOfTwoVersionsWins(
            String story, int revision, String date, int nextRevision, String nextDate, InputOutcome outcome) {
        company.file(version(revision, date, SHORT));
        assertThat(company.file(version(nextRevision, nextDate, SOUND)).outcome())
                .as(story)
                .isEqualTo(outcome);
        assertThat(company.latest().level())
                .isEqualTo(outcome == InputOutcome.ACCEPTED ? Level.SOLVENT : Level.CURRENT);
    }

    @Test
    void aRepeatChangesNothingHoweverItSpellsItsZeros() {
        company.file(version(0, null, SHORT));
        FilingResult repeat = company.file(version(0, null, SHORT + " 1030=0").opening("1300=0"));
        assertThat(repeat.outcome()).isEqualTo(InputOutcome.REPEATED);
        assertThat(repeat.storedPeriod()).isNull();
        assertThat(repeat.assessments()).isEmpty();
    }

    @Test
    void eachStatementIsVersionedOnItsOwn() {
        company.file(report("2024Q4").revision(3).closing(UNCOVERED));
        company.file(report("2024Q4").closing(SOUND).income(LOSS));
        assertThat(company.latest().level()).isEqualTo(Level.SUPERCRITICAL);
    }

    @Test
    void aWithdrawalKeepsOlderVersionsOutAndLetsNewerIn() {
        company.file(report("2024Q4").revision(1).withdrawn());
        TestFiling original = report("2024Q4")
                .named("Another firm", "01.11")
                .closing(UNCOVERED)
                .income(LOSS)
                .with(it -> it.facts().put("x", 1.0));
        assertThat(company.file(original).outcome()).isEqualTo(InputOutcome.SUPERSEDED);
        assertThat(company.assessments()).isEmpty();
        company.file(report("2024Q4").revision(2).closing(SOUND));
        assertThat(company.latest().statements()).containsOnlyKeys(Form.BALANCE);
        assertThat(company.latest().facts()).isEmpty();
        assertThat(company.latest().name()).isNull();
    }

    @Test
    void aBlankNameOrKvedIsTakenFromTheNearestEarlierPeriod() {
        company.file(report("2024Q4").named("Old", "10.71").closing(SOUND));
        company.file(report("2025Q1").named("New", " ").closing(SOUND));
        company.file(report("2025Q1").revision(1).income(PROFIT));
        company.file(report("2025Q2").named(null, "46.90").closing(SOUND));
        assertThat(company.assessments())
                .extracting(each -> each.name() + " " + each.kved())
                .containsExactly("Old 10.71", "New 10.71", "New 46.90");
    }

    @Test
    void formsFiledTogetherUnderTwoSpellingsSettleOnOne() {
        TestFiling balance = report("2025Q1").named("ТОВ Верба", null).closing(SOUND);
        TestFiling income = report("2025Q1").named("ТзОВ Верба", null).income(PROFIT);
        assertThat(FilingTimeline.of(balance, income).latest().name())
                .isEqualTo(FilingTimeline.of(income, balance).latest().name());
        assertThat(FilingTimeline.of(income, balance).file(income).outcome()).isEqualTo(InputOutcome.REPEATED);
    }

    @Test
    void onlyAssessmentsThatChangedArePublishedAgain() {
        Stream.of("2025Q1", "2025Q2", "2025Q3")
                .forEach(period -> company.file(report(period).closing(SOUND)));
        assertThat(company.file(report("2025Q1").revision(1).closing(SHORT)).assessments())
                .extracting(each -> each.period().toString())
                .containsExactly("2025Q1", "2025Q2");
    }

    @Test
    void aNewQuarterLoadsNoMoreOfALongHistoryThanOfAShortOne() {
        assertThat(periodsLoadedAfter(40)).isEqualTo(periodsLoadedAfter(12));
    }

    private static int periodsLoadedAfter(int quarters) {
        CompanyMonitor monitor = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        Map<Period, StoredPeriod> stored = new HashMap<>();
        CompanyState state = CompanyState.empty(new CompanyId(COMPANY));
        List<Period> loaded = new ArrayList<>();
        for (int back = quarters; back >= 0; back--) {
            loaded.clear();
            Filing filing = report(Period.parse("2025Q4").plus(-back).toString())
                    .closing(SOUND)
                    .income(PROFIT)
                    .admitted();
            FilingResult update = monitor.apply(
                    state,
                    period -> {
                        loaded.add(period);
                        return stored.get(period);
                    },
                    filing);
            stored.put(filing.period(), update.storedPeriod());
            state = update.company();
        }
        return loaded.size();
    }

    @Test
    void ofTwoUndatedSpellingsOfANameTheLaterStands() {
        company.file(version(0, null, SOUND).named("Верба", null));
        company.file(version(0, null, SOUND).named("Ясен", null));

        assertThat(company.latest().name()).isEqualTo("Ясен");
    }
}
