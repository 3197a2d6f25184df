package org.solvencywatch.readmodel.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.testing.ReadModelFixture;

class WatchlistQueryTest {
    private static final ResultPage.PageRequest ALL = new ResultPage.PageRequest(1, 50);

    private static final SortOrder BY_PRIORITY = SortKey.PRIORITY.natural();

    private ReadModelFixture stock;

    @BeforeEach
    void fill(@TempDir Path folder) {
        stock = new ReadModelFixture(folder.resolve("view.db"))
                .file(
                        report("2024Q4")
                                .company("1")
                                .named("ТОВ «М’ясо Поділля»", "10.11")
                                .closing(SOUND)
                                .income(PROFIT),
                        report("2025Q4")
                                .company("1")
                                .closing(balance(0, 10, 8000, 10000))
                                .income(LOSS),
                        report("2025Q4")
                                .company("32100002")
                                .named("ПП \"ҐАНОК-IНВЕСТ\" 100%", "41.20")
                                .closing(SOUND)
                                .income(PROFIT),
                        report("2024Q4")
                                .company("Abc")
                                .named("Café Müller", null)
                                .closing(UNCOVERED)
                                .income(PROFIT),
                        report("2025Q4")
                                .company("4")
                                .named("Без балансу", "10.12")
                                .income(PROFIT));
    }

    @AfterEach
    void close() {
        stock.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            м'ясо         | 00000001
            ПОДІЛ мʼЯСО   | 00000001
            "м’ясо        | 00000001
            ґанок-інвест  | 32100002
            3210          | 32100002
            100%          | 32100002
            CAFÉ          | Abc
            aBC           | Abc
            cafe          | ~~
            _             | ~~
            ' OR 1=1 --   | ~~
            «»            | ~~
            м'ясо ґанок   | ~~
            """)
    void itFindsAPartOfACodeOrANameHoweverItIsTyped(String query, String found) {
        assertThat(ids(filter(null, Set.of(), query, null))).isEqualTo(found);
    }

    @Test
    void theHighestPriorityIsFirstAndNoneIsLast() {
        List<WatchlistRow> all = stock.watchlist()
                .page(filter(null, Set.of(), "", null), BY_PRIORITY, ALL)
                .items();
        assertThat(all.subList(0, 3))
                .extracting(row -> row.figures().priority())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(all.get(3).figures().priority()).isNull();
        for (int page = 1; page <= 3; page++) {
            ResultPage<WatchlistRow> slice = stock.watchlist()
                    .page(filter(null, Set.of(), "", null), BY_PRIORITY, new ResultPage.PageRequest(page, 3));
            assertThat(slice).isEqualTo(ResultPage.within(all, slice.window()));
        }
    }

    @Test
    void eachFilterNarrowsIt() {
        assertThat(ids(filter(null, Set.of(Standing.SUPERCRITICAL), "", null))).isEqualTo("00000001");
        assertThat(ids(new WatchlistFilter(
                        null,
                        Set.of(),
                        Set.of(Level.SOLVENT, Level.UNKNOWN),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        "",
                        null,
                        Set.of(),
                        Set.of(),
                        null)))
                .isEqualTo("32100002 00000004");
        assertThat(ids(new WatchlistFilter(
                        null,
                        Set.of(),
                        Set.of(),
                        Set.of("UNKNOWN"),
                        Set.of(),
                        Set.of(),
                        "",
                        null,
                        Set.of(),
                        Set.of(),
                        null)))
                .isEqualTo("Abc");
        assertThat(ids(new WatchlistFilter(
                        null,
                        Set.of(),
                        Set.of(),
                        Set.of("C"),
                        Set.of(SizeBand.S),
                        Set.of(),
                        "",
                        null,
                        Set.of(),
                        Set.of(),
                        null)))
                .isEqualTo("00000001");
        assertThat(ids(new WatchlistFilter(
                        null,
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        Set.of("NEGATIVE_EQUITY"),
                        "",
                        null,
                        Set.of(),
                        Set.of(),
                        null)))
                .isEqualTo("00000001");
        assertThat(ids(new WatchlistFilter(
                        null,
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        Set.of("EQUITY"),
                        "",
                        null,
                        Set.of(),
                        Set.of(),
                        null)))
                .isEmpty();
    }

    @Test
    void aPeriodShowsCompaniesAsTheyStoodThen() {
        assertThat(ids(filter(Period.parse("2024Q4"), Set.of(Standing.NONE), "", null))
                        .split(" ", -1))
                .containsExactlyInAnyOrder("Abc", "00000001");
    }

    @Test
    void aListOfCodesSaysWhichAreNotOnFile() {
        WatchlistFilter mine = filter(null, Set.of(), "", Set.of(new CompanyId("1"), new CompanyId("9")));
        assertThat(ids(mine)).isEqualTo("00000001");
        assertThat(stock.watchlist().missing(mine)).containsExactly("00000009");
        assertThat(ids(filter(null, Set.of(), "", Set.of()))).isEmpty();
    }

    @Test
    void aWithdrawalTakesTheCompanyBackAndThenAway() {
        stock.file(report("2025Q4").company("1").revision(1).withdrawn());
        assertThat(stock.companies().find(new CompanyId("1")).orElseThrow().now())
                .extracting(WatchlistRow::period, WatchlistRow::standing, WatchlistRow::signals)
                .containsExactly(Period.parse("2024Q4"), Standing.NONE, List.of());
        stock.file(report("2024Q4").company("1").revision(1).withdrawn());
        assertThat(stock.companies().find(new CompanyId("1"))).isEmpty();
        assertThat(ids(filter(null, Set.of(), "ясо", null))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NAME        | false | Abc 00000004 32100002 00000001
            LIABILITIES | true  | 00000001 Abc 32100002 00000004
            KP          | false | 00000001 Abc 32100002 00000004
            VERDICT     | true  | 00000001 Abc 00000004 32100002
            CODE        | true  | Abc 32100002 00000004 00000001
            """)
    void itSortsByAColumnWithMissingValuesLast(SortKey key, boolean descending, String expected) {
        assertThat(sorted(new SortOrder(key, descending))).isEqualTo(expected);
    }

    @Test
    void namesSortByTheUkrainianAlphabet() {
        List<String> names =
                List.of("India", "Zeta", "«Гай»", "ґанок", "Дуб", "Єдність", "Жито", "Іскра", "Їжак", "Явір");
        names.forEach(name -> stock.file(report("2025Q4")
                .company("n" + names.indexOf(name))
                .named(name, "01.11")
                .closing(SOUND)));
        assertThat(sorted(SortKey.NAME.natural())
                        .replaceAll("(?<!\\S)[^n ]\\S* ?", "")
                        .strip())
                .isEqualTo("n0 n1 n2 n3 n4 n5 n6 n7 n8 n9");
    }

    @Test
    void itFindsWhoStoppedFilingWhicheverPeriodIsListed() {
        for (Period period : Arrays.asList(null, Period.parse("2024Q4"))) {
            assertThat(ids(byRecency(period, Set.of(), Period.parse("2024Q4")))).isEqualTo("Abc");
            assertThat(ids(byRecency(period, Set.of(Freshness.BEHIND), null))).isEqualTo("Abc");
        }
    }

    private static WatchlistFilter byRecency(Period period, Set<Freshness> freshness, Period lastFiled) {
        return new WatchlistFilter(
                period, Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), "", null, Set.of(), freshness, lastFiled);
    }

    private String sorted(SortOrder order) {
        return stock.watchlist().page(WatchlistFilter.ALL, order, ALL).items().stream()
                .map(row -> row.company().value())
                .collect(joining(" "));
    }

    private static WatchlistFilter filter(Period period, Set<Standing> standings, String search, Set<CompanyId> codes) {
        return new WatchlistFilter(
                period, standings, Set.of(), Set.of(), Set.of(), Set.of(), search, codes, Set.of(), Set.of(), null);
    }

    private String ids(WatchlistFilter filter) {
        ResultPage<WatchlistRow> page = stock.watchlist().page(filter, BY_PRIORITY, ALL);
        List<WatchlistRow> exported = new ArrayList<>();
        stock.watchlist().forEach(filter, BY_PRIORITY, exported::add);
        assertThat(exported).isEqualTo(page.items()).hasSize((int) page.total());
        return page.items().stream().map(row -> row.company().value()).collect(joining(" "));
    }
}
