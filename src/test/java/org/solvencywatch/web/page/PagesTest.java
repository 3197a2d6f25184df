package org.solvencywatch.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

/** What the pages say of companies whose state is easy to misstate. The data ends in 2022, and today is in 2026. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PagesTest {
    private static final String FRIDAY = "2026-05-22T09:00:00Z";
    private static final String MONDAY = "2026-05-25T21:30:00Z";

    private ConsoleFixture console;

    private static TestFiling annual(String company, int year, String balance, String income) {
        return report(year + "Q4")
                .company(company)
                .named("Тест " + company.length(), "41.20")
                .closing(balance)
                .income(income);
    }

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("view.db");
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            stock.fileAt(
                            FRIDAY,
                            annual("sound", 2022, SOUND, PROFIT)
                                    .named("Верба", "01.11")
                                    .stating("overdue_payables=0 1999=1"),
                            annual("short", 2022, SHORT, PROFIT),
                            report("2022Q4").company("blank").income(PROFIT),
                            annual("stopped", 2019, SOUND, PROFIT),
                            annual("stoppedBad", 2019, UNCOVERED, LOSS),
                            annual("weak", 2019, WEAK, PROFIT),
                            annual("weak", 2021, WEAK, PROFIT).opening(WEAK),
                            annual("weak", 2022, WEAK, PROFIT),
                            annual("opening", 2022, WEAK, PROFIT),
                            annual("emptied", 2021, balance(0, 10, 8000, 10_000), LOSS),
                            annual("carried", 2021, UNCOVERED, LOSS),
                            annual("carried", 2022, UNCOVERED, null))
                    .fileAt(
                            MONDAY,
                            annual("emptied", 2022, balance(0, 1, 1, 0), LOSS),
                            annual("large", 2022, balance(0, 10, 8000, 10_000), LOSS));
        }
        console = new ConsoleFixture(file, TestFiling.NOW);
    }

    @AfterAll
    void stop() {
        console.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sound      | dated     | No signs of insolvency 2022Q4, 3 yr 5 mo old
            short      | watch     | Liquidity shortfall 2022Q4, 3 yr 5 mo old
            blank      | unknown   | Not assessed 2022Q4, 3 yr 5 mo old
            opening    | undecided | Possibly critical 2022Q4, 3 yr 5 mo old
            emptied    | emptied   | Almost all assets gone 2022Q4, 3 yr 5 mo old
            weak       | bad       | Critical insolvency 2022Q4, 3 yr 5 mo old
            carried    | worst     | Supercritical insolvency 2022Q4, 3 yr 5 mo old
            stopped    | stale     | No recent report Last known: No signs of insolvency · 2019Q4, 6 yr 5 mo old
            stoppedBad | worst     | Supercritical insolvency No recent report 2019Q4, 6 yr 5 mo old
            """)
    void eachStateHasItsOwnWordsAndColourAndShowsItsAge(String company, String tone, String words) throws Exception {
        for (String path : List.of("/companies/" + company, "/watchlist?codes=" + company)) {
            var verdict = console.page(path).select(".verdict");
            assertThat(verdict.text()).isEqualTo(words);
            assertThat(verdict.select(".badge").first().className()).isEqualTo("badge " + tone);
        }
    }

    @Test
    void oldDataIsSaidToBeOldAndThoseBehindItAreToldApart() throws Exception {
        for (String path : List.of("/", "/overview", "/watchlist")) {
            assertThat(console.page(path).select("#old-data").text()).contains("no further than 2022Q4");
        }
        assertThat(companies(console.page("/").select("#old-data a").attr("href")))
                .containsExactlyInAnyOrder("stopped", "stoppedBad");
        assertThat(console.page("/companies/stopped").select("#stale").text()).contains("after 2019Q4", "not known");
        assertThat(console.page("/companies/sound").select("#stale").text())
                .contains("like the rest of the data", "2022-12-31");
    }

    @Test
    void aCompanyThatLostItsAssetsDoesNotRecover() throws Exception {
        assertThat(console.page("/inbox?since=2026-05-25&codes=emptied")
                        .select("td.change")
                        .text())
                .startsWith("Lost almost all its assets")
                .contains("no evidence of health");
        assertThat(console.page("/alerts?company=emptied")
                        .select("tr.alert")
                        .first()
                        .text())
                .contains("Almost all assets gone", "Total assets fell from 8,000 on 2021-12-31 to 1,")
                .doesNotContain("No critical signs");
    }

    @Test
    void oneVerdictLeadsAndALevelThatDiffersIsExplained() throws Exception {
        Document page = console.page("/companies/carried");
        assertThat(page.select("#standing .badge")).hasSize(1);
        assertThat(page.select("#verdict .explanation").text())
                .contains("This report alone would give: Critical insolvency", "carries over");
        assertThat(page.select("#since b").text()).isEqualTo("2021Q4");
        assertThat(console.page("/companies/weak")
                        .select("#verdict .explanation")
                        .text())
                .doesNotContain("alone");
    }

    @Test
    void theFirstScreenSaysSinceWhenAndWhatChanged() throws Exception {
        Document page = console.page("/companies/weak?period=2021Q4");
        assertThat(page.select("#since").text()).contains("2021Q4", "New in this report");
        assertThat(page.select("#changes").text()).contains("The verdict for 2019Q4 was: Possibly critical");
        assertThat(page.select("#other-period").text()).contains("The latest verdict, for 2022Q4");
        assertThat(page.select("details.fold[open]")).isEmpty();
        assertThat(console.page("/companies/weak?view=full").select("details.fold:not([open])"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /overview                        | 10 3 1 1 1 1 1 1 1
            /overview?period=2019Q4          | 3 1 0 1 1
            /overview?period=2022Q4          | 8 2 1 1 1 1 1 1
            /?sector=A                       | 1 0 0 1
            /overview?period=2021Q4&sector=F | 3 2 1
            """)
    void theTilesFollowThePeriodAndTheSectorAndOpenJustTheirCompanies(String path, String counts) throws Exception {
        var tiles = console.page(path).select("a.tile");
        assertThat(tiles.stream().map(tile -> tile.selectFirst("b").ownText()).collect(joining(" ")))
                .isEqualTo(counts);
        for (var tile : tiles) {
            assertThat(companies(tile.attr("href")))
                    .as(tile.attr("href"))
                    .hasSize(Integer.parseInt(tile.selectFirst("b").ownText()));
        }
    }

    @Test
    void theTrendCountsOnlyThoseWhoReportedAndDrawsNothingForAYearWithNoFilings() throws Exception {
        Document page = console.page("/overview");
        assertThat(page.selectFirst("#trend figure").select("g title").eachText())
                .containsExactly(
                        "2019Q4: 3 in all. Supercritical insolvency: 1; Critical insolvency: 0; Possibly critical: 1",
                        "2020Q4: no reports",
                        "2021Q4: 3 in all. Supercritical insolvency: 2; Critical insolvency: 1; Possibly critical: 0",
                        "2022Q4: 8 in all. Supercritical insolvency: 2; Critical insolvency: 1; Possibly critical: 1");
        assertThat(page.selectFirst("#trend figure").select("g").get(1).select("path"))
                .isEmpty();
        assertThat(page.select("#trend-figures tr").last().text()).startsWith("2022Q4 8 2 ");
        assertThat(console.page("/companies/weak").selectFirst("path.series").attr("d"))
                .matches("M\\S+ M\\S+ L\\S+");
    }

    @Test
    void theInboxOpensOnTheLastVisitAndTakesDatesInTheVisitorsZone() throws Exception {
        String visit =
                "solvency_visit=-" + Instant.parse("2026-05-23T00:00:00Z").toEpochMilli();
        assertThat(companies("/", visit)).containsExactly("large", "emptied");
        assertThat(companies("/inbox?since=all", visit))
                .isEqualTo(companies("/"))
                .hasSizeGreaterThan(2);
        assertThat(companies("/inbox?since=2026-05-26"))
                .as("Kyiv is three hours ahead")
                .hasSize(2);
        assertThat(companies("/inbox?since=2026-05-26", "solvency_zone=Europe/London"))
                .isEmpty();
        assertThat(console.page("/", visit).selectFirst("td time").text()).isEqualTo("2026-05-26 00:30 UTC+3");
        assertThat(console.page("/", visit, "solvency_zone=Asia/Kolkata")
                        .selectFirst("td time")
                        .text())
                .isEqualTo("2026-05-26 03:00 UTC+5:30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alerts?since=2026-05-25&sort=code                 | emptied large
            alerts?since=2026-05-25T23:30:00+02:00&level=NONE | emptied
            alerts?until=2026-05-22&period=2019Q4             | stoppedBad
            alerts?until=2026-05-21                           | ''
            alerts?size=S&sort=period&order=asc               | emptied large
            alerts?verdict=CRITICAL                           | weak
            alerts?last_filed=2021&sector=F                   | stoppedBad
            alerts?codes=large,sound&standing=SUPERCRITICAL   | large
            alerts?q=LARGE&signal=NEGATIVE_EQUITY             | large
            warnings?signal=NEGATIVE_EQUITY&sort=code         | emptied emptied large
            warnings?since=2026-05-25&size=S                  | large
            inbox?since=2026-05-25&direction=IMPROVED         | emptied
            inbox?since=2026-05-25&sort=liabilities&order=asc | emptied large
            inbox?freshness=BEHIND                            | stoppedBad
            """)
    void eventsTakeTheFiltersOfCompaniesAndATimeSpan(String query, String found) throws Exception {
        JsonNode reply = TestJson.parse(console.get("/api/v1/" + query).body());
        assertThat(String.join(" ", reply.get("items").findValuesAsText("company_id")))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inbox?since=yesterday",
                "inbox?until=2026-02-30",
                "alerts?sort=kz",
                "companies?order=up",
                "companies?last_filed=21"
            })
    void aWrongParameterIsNamed(String query) throws Exception {
        HttpResponse<String> reply = console.get("/api/v1/" + query);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(TestJson.parse(reply.body()).get("detail").asText())
                .startsWith(query.replaceAll(".*\\?|=.*", "") + ":");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/inbox", "/overview", "/watchlist", "/alerts", "/warnings"})
    void everyHeadingSortsBothWays(String path) throws Exception {
        var headings = console.page(path).select("th.sorts a");
        assertThat(headings)
                .hasSizeGreaterThan(3)
                .hasSameSizeAs(console.page(path).select("table.cards th:not(.case)"));
        for (var heading : headings) {
            var once = console.page(heading.attr("href")).selectFirst("th[aria-sort]");
            var twice = console.page(once.selectFirst("a").attr("href")).selectFirst("th[aria-sort]");
            assertThat(List.of(
                            once.selectFirst("a").text(), twice.selectFirst("a").text()))
                    .containsOnly(heading.text());
            assertThat(List.of(once.attr("aria-sort"), twice.attr("aria-sort")))
                    .containsExactlyInAnyOrder("ascending", "descending");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/overview",
                "/watchlist",
                "/alerts",
                "/warnings",
                "/upload",
                "/withdrawal?company=sound&period=2022Q4",
                "/rejected",
                "/portfolios",
                "/cases",
                "/case?company=1",
                "/companies/sound?view=full",
                "/companies/carried?view=full",
                "/companies/blank?view=full"
            })
    void noCodeOrFlagReachesAPageAndEachHasASearchBox(String path) throws Exception {
        for (String language : List.of("en", "uk")) {
            Document page = console.page(path, "solvency_lang=" + language);
            assertThat(page.select("header form[role=search] input[name=q]")).hasSize(1);
            // The notice that this console has no feed, and events quoted as they were sent.
            page.select("#caution, .as-sent").remove();
            String text = page.select("main")
                    .text()
                    .replaceAll("sound|short|blank|stopped(Bad)?|weak|opening|emptied|carried|large", "");
            assertThat(text.replaceAll("KVED|XLSX|JSON|EBITD?A?", ""))
                    .doesNotContainPattern("[A-Z]{4,}|[a-z]_[a-z]|--[a-z]");
            if (language.equals("uk")) {
                assertThat(text.replace("Kafka", "")).doesNotContainPattern("\\b[A-Za-z][a-z]{3,}\\b");
            }
            for (String indicator : List.of("Пп", "Кп", "Кз")) {
                assertThat(text.indexOf(indicator))
                        .as(indicator + " is named first")
                        .isEqualTo(text.indexOf(indicator + ")"));
            }
        }
    }

    private List<String> companies(String path, String... cookies) throws Exception {
        return console.page(path, cookies).select("tr.company td:first-child a").eachAttr("href").stream()
                .map(link -> link.replaceAll(".*/|\\?.*", ""))
                .toList();
    }
}
