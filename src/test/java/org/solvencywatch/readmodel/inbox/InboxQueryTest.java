package org.solvencywatch.readmodel.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.TimeSpan;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;

class InboxQueryTest {
    private static final String THURSDAY = "2026-05-21T09:00:00Z";
    private static final String FRIDAY = "2026-05-22T09:00:00Z";
    private static final String MONDAY = "2026-05-25T09:00:00Z";
    private static final String NEGATIVE_EQUITY = balance(0, 10, 80, 100);

    private ReadModelFixture stock;
    private EventChangeCache log;

    @BeforeEach
    void open(@TempDir Path folder) {
        stock = new ReadModelFixture(folder.resolve("view.db"));
        log = new EventChangeCache(stock.database);
    }

    @AfterEach
    void close() {
        stock.close();
    }

    private static TestFiling sound(String company, String period) {
        return report(period).company(company).closing(SOUND).income(PROFIT);
    }

    private static TestFiling supercritical(String company, String period) {
        return report(period).company(company).closing(UNCOVERED).income(LOSS);
    }

    @Test
    void anAlertThatIsRaisedAndRetractedWithinTheSpanIsNoNews() {
        stock.fileAt(FRIDAY, supercritical("a", "2025Q4"))
                .fileAt(MONDAY, sound("a", "2025Q4").revision(1));
        assertThat(news(THURSDAY, null)).isEmpty();
        assertThat(news(THURSDAY, MONDAY)).containsExactly("a WORSENED NONE>SUPERCRITICAL");
        assertThat(news(MONDAY, null)).containsExactly("a IMPROVED SUPERCRITICAL>NONE");
    }

    @Test
    void manyEventsAreOneRow() {
        for (int revision = 0; revision < 21; revision++) {
            stock.fileAt(
                    FRIDAY,
                    (revision % 2 == 0 ? supercritical("a", "2025Q4") : sound("a", "2025Q4")).revision(revision));
        }
        assertThat(rows(TimeSpan.ALL, Set.of(), null)).singleElement().satisfies(row -> {
            assertThat(row.change().events()).isGreaterThan(20);
            assertThat(row.change().standing())
                    .isEqualTo(new NetChange.StandingChange(Standing.NONE, Standing.SUPERCRITICAL));
        });
    }

    @Test
    void worseningComesFirstWhateverThePriorityOfARecovery() {
        stock.fileAt(
                        THURSDAY,
                        report("2024Q4")
                                .company("big")
                                .closing(balance(0, 10, 800_000, 1_000_000))
                                .income(LOSS))
                .fileAt(
                        MONDAY,
                        report("2025Q4")
                                .company("big")
                                .opening(balance(0, 10, 800_000, 1_000_000))
                                .closing(balance(0, 10, 800_000, 1_000_000))
                                .income(PROFIT))
                .fileAt(
                        MONDAY,
                        supercritical("small", "2025Q4"),
                        report("2025Q4")
                                .company("middle")
                                .closing(balance(0, 10, 8000, 10_000))
                                .income(LOSS));
        TimeSpan span = new TimeSpan(Instant.parse(FRIDAY), null);
        assertThat(rows(span, Set.of(), null))
                .extracting(row -> row.company().company().value())
                .containsExactly("middle", "small", "big");
        assertThat(rows(span, Set.of(), SortKey.PRIORITY.natural())
                        .get(0)
                        .company()
                        .company()
                        .value())
                .isEqualTo("big");
    }

    @Test
    void anUnsupportedSignalIsNewsOnlyWhenAskedFor() {
        stock.fileAt(THURSDAY, sound("a", "2025Q4"))
                .fileAt(MONDAY, report("2026Q1").company("a").closing(SHORT).income(PROFIT));
        TimeSpan span = new TimeSpan(Instant.parse(FRIDAY), null);
        assertThat(rows(span, Set.of(), null)).isEmpty();
        assertThat(rows(span, Set.of(InboxQuery.Extra.UNSUPPORTED), null))
                .singleElement()
                .satisfies(row -> assertThat(row.change().raised()).contains("CASH_DROP"));
    }

    @Test
    void earlierPeriodsAreNewsOnlyWhereTheyChangeTheStanding() {
        stock.fileAt(
                        THURSDAY,
                        supercritical("same", "2025Q4"),
                        report("2025Q4").company("moved").closing(WEAK).income(PROFIT))
                .fileAt(
                        MONDAY,
                        supercritical("same", "2023Q4"),
                        supercritical("same", "2024Q4"),
                        report("2024Q4").company("moved").closing(WEAK).income(PROFIT));
        assertThat(news(FRIDAY, null)).containsExactly("moved WORSENED NONE>CRITICAL");
        assertThat(rows(new TimeSpan(Instant.parse(FRIDAY), null), Set.of(InboxQuery.Extra.HISTORY), null))
                .hasSize(2);
    }

    @Test
    void anOldReportIsNewsWhereItChangesAStandingAndNotForItsSignalsAlone() {
        stock.fileAt(THURSDAY, sound("a", "2025Q4"), sound("b", "2025Q4"))
                .fileAt(
                        MONDAY,
                        supercritical("old", "2020Q4"),
                        report("2020Q4")
                                .company("oldSignal")
                                .closing(NEGATIVE_EQUITY)
                                .income(PROFIT),
                        report("2025Q4")
                                .company("newSignal")
                                .closing(NEGATIVE_EQUITY)
                                .income(PROFIT));
        assertThat(news(FRIDAY, null))
                .containsExactlyInAnyOrder(
                        "old WORSENED NONE>SUPERCRITICAL", "newSignal WORSENED [NEGATIVE_EQUITY, PAYABLES_IMBALANCE]");
    }

    @Test
    void aCompanyWhoseOnlyReportIsWithdrawnIsStillNamed() {
        stock.fileAt(THURSDAY, supercritical("a", "2025Q4").named("Верба", "41.20"))
                .fileAt(MONDAY, report("2025Q4").company("a").revision(1).withdrawn());
        assertThat(rows(new TimeSpan(Instant.parse(FRIDAY), null), Set.of(), null))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.company().name()).isEqualTo("Верба");
                    assertThat(row.company().lastFiled()).isNull();
                    assertThat(row.change().cause()).isEqualTo(Warning.Cause.WITHDRAWAL);
                });
    }

    @Test
    void itSortsByTheTimeOfTheChangeAndForgetsARebuiltFile() {
        stock.fileAt(FRIDAY, supercritical("b", "2025Q4"))
                .fileAt(MONDAY, supercritical("a", "2025Q4"))
                .fileAt(THURSDAY, supercritical("c", "2025Q4"));
        assertThat(rows(TimeSpan.ALL, Set.of(), SortKey.TIME.natural()))
                .extracting(row -> row.company().company().value())
                .containsExactly("a", "b", "c");
        stock.database.recreate("of a test");
        stock.fileAt(MONDAY, sound("d", "2025Q4"), supercritical("e", "2025Q4"));
        assertThat(news(THURSDAY, null)).containsExactly("e WORSENED NONE>SUPERCRITICAL");
    }

    private List<String> news(String since, String until) {
        return rows(new TimeSpan(Instant.parse(since), until == null ? null : Instant.parse(until)), Set.of(), null)
                .stream()
                .map(row -> row.company().company() + " " + row.change().direction() + " "
                        + (row.change().standing() == null
                                ? row.change().raised()
                                : row.change().standing().from() + ">"
                                        + row.change().standing().to()))
                .toList();
    }

    /** Also checks that pages of every size, and the export, give the same rows. */
    private List<InboxQuery.InboxRow> rows(TimeSpan span, Set<InboxQuery.Extra> extras, SortOrder order) {
        InboxQuery inbox = new InboxQuery(stock.present, log, stock.age(), CompanySelection.ALL);
        var selection = new InboxQuery.Selection(WatchlistFilter.ALL, span, extras, Set.of(), order);
        List<InboxQuery.InboxRow> all = new ArrayList<>();
        inbox.forEach(selection, all::add);
        for (int size = 1; size <= 3; size++) {
            for (int page = 1; page <= 4; page++) {
                var window = new ResultPage.PageRequest(page, size);
                assertThat(inbox.page(selection, window).rows()).isEqualTo(ResultPage.within(all, window));
            }
        }
        return all;
    }
}
