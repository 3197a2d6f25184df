package org.solvencywatch.web.page.desk;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

/** Portfolios and cases through the pages' own forms, with the real monitor's events and no Kafka. */
class DeskPagesTest {
    private static final String NOTE = "<script>alert(1)</script>\n=1+1";

    private ReadModelFixture stock;
    private ConsoleFixture console;

    private static TestFiling critical(String company, String period) {
        return report(period)
                .company(company)
                .named("Тест", "41.20")
                .closing(WEAK)
                .opening(WEAK)
                .income(PROFIT);
    }

    private static TestFiling supercritical(String company, String period) {
        return critical(company, period).closing(UNCOVERED).income(LOSS);
    }

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        stock = new ReadModelFixture(folder.resolve("view.db"))
                .file(
                        critical("a1", "2024Q4"),
                        supercritical("b2", "2025Q4"),
                        supercritical("c3", "2025Q4"),
                        report("2025Q4").company("d4").closing(SOUND).income(PROFIT),
                        report("2024Q4").company("e5").closing(SHORT).income(PROFIT),
                        report("2025Q1").company("e5").income(PROFIT));
        console = new ConsoleFixture(folder.resolve("view.db"), TestFiling.NOW);
        assertThat(put("loans", "edrpou;exposure\na1;700\nb2;50\nd4;1000\n12345679;5\ne5;")
                        .statusCode())
                .isEqualTo(200);
    }

    @AfterEach
    void stop() {
        console.close();
        stock.close();
    }

    private HttpResponse<String> put(String name, String body) throws Exception {
        return console.send("PUT", "/api/v1/portfolios/" + name, "text/plain", body);
    }

    private JsonNode api(String path) throws Exception {
        HttpResponse<String> reply = console.get("/api/v1/" + path);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return TestJson.parse(reply.body());
    }

    private List<String> listed(String path) throws Exception {
        return api(path).get("items").findValuesAsText("company_id");
    }

    private List<String> ticks(String path) throws Exception {
        return console.page(path).select("[form=bulk]").eachAttr("value").stream()
                .map(value -> value.split(":", -1)[0])
                .toList();
    }

    private Element caseForm(String company) throws Exception {
        return console.page("/companies/" + company).selectFirst("#case form");
    }

    private String status(String company) throws Exception {
        return api("cases/" + company).get("status").asText();
    }

    @Test
    void everyListIsNarrowedAndSortsByExposure() throws Exception {
        assertThat(listed("companies?portfolio=loans&sort=exposure")).containsExactly("d4", "a1", "b2", "e5");
        assertThat(listed("companies?portfolio=loans&sort=exposure&order=asc&period=2025Q4"))
                .containsExactly("b2", "d4");
        assertThat(listed("companies?portfolio=loans&period=2025Q4&standing=SUPERCRITICAL"))
                .containsExactly("b2");
        assertThat(listed("inbox?portfolio=loans&sort=exposure&standing=CRITICAL,SUPERCRITICAL"))
                .containsExactly("a1", "b2");
        assertThat(listed("alerts?portfolio=loans")).containsExactlyInAnyOrder("a1", "b2");
        assertThat(listed("warnings")).contains("c3");
        assertThat(listed("warnings?portfolio=loans")).contains("b2").doesNotContain("c3");
        List<JsonNode> weighted = api("companies?portfolio=loans&sort=weighted_exposure&page_size=3")
                .get("items")
                .valueStream()
                .toList();
        assertThat(weighted)
                .extracting(row -> -row.get("weighted_exposure").asDouble())
                .isSorted();
        assertThat(weighted)
                .allSatisfy(row -> assertThat(row.get("weighted_exposure").asDouble())
                        .isCloseTo(
                                row.get("exposure").asDouble()
                                        * row.get("priority_12m").asDouble(),
                                within(0.0005)));
        assertThat(console.get("/api/v1/inbox?portfolio=loan").statusCode()).isEqualTo(404);
    }

    @Test
    void aPortfolioOfEveryoneHasEveryonesTotalsAndFollowsNewFilings() throws Exception {
        put("all", "a1\nb2\nc3\nd4\ne5\nf6");
        assertThat((Object) api("trend?portfolio=all"))
                .isEqualTo(api("trend"))
                .isNotEqualTo(api("trend?portfolio=loans"));
        stock.file(supercritical("a1", "2025Q4"), critical("f6", "2025Q2"));
        assertThat((Object) api("trend?portfolio=all")).isEqualTo(api("trend"));
    }

    @Test
    void theOverviewGivesExposureByStandingAndDoesNotCallItALoss() throws Exception {
        JsonNode portfolio = api("portfolios/loans");
        assertThat(portfolio.at("/summary/by_standing").findValuesAsText("exposure"))
                .containsExactly("1000.0", "700.0", "50.0");
        assertThat(portfolio.at("/summary/total/exposure").asDouble()).isEqualTo(1755);
        assertThat(portfolio.at("/summary/no_recent_report").toString())
                .startsWith("{\"companies\":3,\"exposure\":705.0");
        assertThat(List.of(
                        portfolio.get("not_on_file").toString(),
                        portfolio.get("bad_check_digit").toString()))
                .containsOnly("[\"12345679\"]");
        Document page = console.page("/overview?portfolio=loans");
        assertThat(page.select("#by-standing").text())
                .contains("It is not an expected loss", "It leaves out UAH 5.0 k", "no exposure given: 1");
        assertThat(page.select("#no-recent-report td:first-child a").eachText())
                .containsExactly("Тест", "Company 12345679", "Company e5");
    }

    @Test
    void everyLinkOfANarrowedPageStaysInThePortfolio() throws Exception {
        for (String path : List.of(
                "/", "/overview", "/watchlist", "/alerts", "/warnings", "/rejected", "/cases", "/companies/a1")) {
            assertThat(console.page(path + "?portfolio=loans")
                            .select(".top nav a, main a[href^=/]:not([href^=/portfolios])")
                            .eachAttr("href"))
                    .as(path)
                    .isNotEmpty()
                    .allMatch(link -> link.contains("portfolio=loans"));
        }
    }

    @Test
    void aClosedCaseLeavesTheInboxUntilTheCompanyGetsWorse() throws Exception {
        assertThat(console.submit(caseForm("a1"), "status", "CLOSED").statusCode())
                .isEqualTo(303);
        stock.file(critical("a1", "2025Q1"), critical("a1", "2025Q2"), critical("a1", "2025Q4"));
        assertThat(status("a1")).isEqualTo("CLOSED");
        assertThat(ticks("/")).contains("b2").doesNotContain("a1");
        assertThat(ticks("/?status=all")).contains("a1");
        assertThat(listed("inbox")).contains("a1");

        stock.file(supercritical("a1", "2025Q4").revision(1));
        assertThat(status("a1")).isEqualTo("NEW");
        assertThat(ticks("/")).contains("a1");
        assertThat(console.page("/companies/a1").selectFirst("#case-history li").text())
                .contains("Back as new", "Supercritical insolvency (2025Q4)");

        console.submit(caseForm("a1"), "status", "MONITORING");
        stock.file(critical("a1", "2025Q4").revision(2));
        assertThat(status("a1")).as("after it eased").isEqualTo("MONITORING");
    }

    @Test
    void aSeriousNewFactBringsAMonitoredCaseBackWithNoAlert() throws Exception {
        console.submit(caseForm("d4"), "status", "MONITORING");
        stock.file(report("2026Q1").company("d4").closing(SOUND).income(PROFIT).stating("loan_default=1"));
        assertThat(api("cases/d4").at("/history/1/reopened_by").asText()).contains("Default on a loan");
    }

    @Test
    void aPageThatIsOutOfDateNeitherClosesAWorseningUnseenNorUndoesAColleague() throws Exception {
        Element first = caseForm("a1");
        Element second = caseForm("a1");
        console.submit(first, "status", "IN_REVIEW", "assignee", "team");
        console.submit(second, "note", NOTE);
        JsonNode both = api("cases/a1");
        assertThat(Stream.of("status", "assignee", "note")
                        .map(field -> both.get(field).asText()))
                .containsExactly("IN_REVIEW", "team", NOTE);

        stock.file(supercritical("a1", "2025Q4"));
        console.submit(second, "status", "CLOSED");
        assertThat(status("a1")).isEqualTo("NEW");
    }

    @Test
    void manyRowsAreTakenAtOnceAndThenFoundAsMine() throws Exception {
        Document inbox = console.page("/?portfolio=loans");
        List<String> boxes = inbox.select("[form=bulk]").eachAttr("value").stream()
                .filter(box -> box.matches("(a1|b2):.*"))
                .toList();
        HttpResponse<String> reply = console.submit(
                inbox.selectFirst("#bulk"),
                "company",
                boxes.get(0),
                "company",
                boxes.get(1),
                "take",
                "1",
                "note",
                NOTE);
        assertThat(reply.headers().firstValue("Location")).contains("/inbox?portfolio=loans");
        assertThat(ticks("/?assigned=me")).containsExactlyInAnyOrder("a1", "b2");
        assertThat(ticks("/cases?assigned=me&status=IN_REVIEW")).containsExactly("a1", "b2");
        assertThat(ticks("/?assigned=nobody")).contains("c3").doesNotContain("a1", "b2");
        assertThat(listed("companies?assignee=LOCAL&period=2025Q4")).containsExactly("b2");
        assertThat(listed("companies?portfolio=loans&status=NEW")).containsExactlyInAnyOrder("d4", "e5");
        for (String path : List.of("/", "/cases", "/companies/a1", "/case?company=b2")) {
            Document page = console.page(path);
            assertThat(page.select("main script")).isEmpty();
            assertThat(page.select("main").text()).contains("<script>alert(1)</script>");
        }
        assertThat(console.submit(
                                inbox.selectFirst("#bulk"),
                                "company",
                                boxes.get(0),
                                "unassign",
                                "1",
                                "back",
                                "//other.example")
                        .headers()
                        .firstValue("Location"))
                .contains("/cases");
        assertThat(ticks("/?assigned=me")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PUT # portfolios/loans # {"companies": [{"company_id": "a1"}, {"company_id": "a b"}]} # 400 # companies[1].company_id
            PUT # portfolios/loans # {"companies": [{"company_id": "a1", "exposure": -1}]} # 400 # companies[0].exposure
            PUT # portfolios/loans # {"companies": [{"company_id": "a1", "exposure": 1e999}]} # 400 # companies[0].exposure
            PUT # portfolios/loans # {"companies": [{"company_id": "a1", "exposur": 1}]} # 400 # exposur
            PUT # portfolios/loans # {"companies": [ # 400 # line 1
            PUT # portfolios/loans # {} # 400 # give a list
            PUT # portfolios/loans # no codes here # 422 # Nothing was saved
            PUT # portfolios/loans # '' # 422 # Nothing was saved
            PUT # portfolios/a,b # a1 # 400 # starts with a letter
            POST # cases/a1 # {"status": "DONE"} # 400 # not one of NEW
            POST # cases/a1 # {"status": "", "note": "x"} # 400 # not one of NEW
            POST # cases/a1 # {"note": " "} # 400 # Nothing would change
            POST # cases/a1 # {"note": 1} # 400 # give a string
            POST # cases/a1 # {"actor": "admin", "note": "x"} # 400 # has no field
            POST # cases/a1 # {"assignee": "a\\nb"} # 400 # one line
            POST # cases/a1 # '' # 400 # JSON object
            DELETE # portfolios/other # '' # 404 # no portfolio
            """)
    void aBadWriteSaysWhyAndChangesNothing(String method, String path, String body, int status, String cause)
            throws Exception {
        DeskState before = console.desk.state();
        HttpResponse<String> reply = console.send(method, "/api/v1/" + path, "application/json", body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
        assertThat(reply.body()).contains(cause);
        assertThat(console.desk.state()).isSameAs(before);
    }

    @Test
    void aPastedListOfTheLargestSizeIsSaved() throws Exception {
        String pasted = IntStream.range(0, Portfolio.MAX_COMPANIES)
                .mapToObj(i -> (10_000_000 + i) + "\t" + i % 7)
                .collect(joining("\r\n"));
        String form = Stream.of(
                        "name\"\r\n\r\nВеликі позики", "file\"; filename=\"\"\r\n\r\n", "pasted\"\r\n\r\n" + pasted)
                .map(part -> "--b\r\nContent-Disposition: form-data; name=\"" + part + "\r\n")
                .collect(joining("", "", "--b--\r\n"));
        HttpResponse<String> reply = console.send("POST", "/portfolios", "multipart/form-data; boundary=b", form);
        assertThat(Jsoup.parse(reply.body()).select("#outcome").text())
                .contains("Borrowers: 100,000", "no report on file: 100,000");
        String link = console.page("/portfolios")
                .select("#portfolios a:contains(Великі)")
                .attr("href");
        assertThat(console.submit(console.page(link).selectFirst("form[action$=delete]"))
                        .statusCode())
                .isEqualTo(303);
        assertThat(console.desk.state().portfolios()).hasSize(1);
    }
}
