package org.solvencywatch.web.page.whatif;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.web.shared.ConsoleUrl;

/** Plans and shocks through the pages and the API, with the real monitor's events and no Kafka. */
class WhatIfPagesTest {
    private static final String SCRIPT = "<script>alert(1)</script>";

    private ReadModelFixture stock;
    private ConsoleFixture console;

    private static TestFiling annual(String company, String closing) {
        return report("2025Q4")
                .company(company)
                .named(null, "41.20")
                .closing(closing)
                .opening(TestFiling.SHORT)
                .income(TestFiling.PROFIT);
    }

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        stock = new ReadModelFixture(folder.resolve("view.db"))
                .file(
                        annual("weak", TestFiling.WEAK).named(SCRIPT, "41.20"),
                        annual("sound", TestFiling.SOUND),
                        annual("thin", TestFiling.balance(100, 40, 120, 100)),
                        annual("crooked", "1010=50 1400=10"),
                        report("2025Q4").company("silent").closing(TestFiling.SOUND),
                        report("2025Q4").company("empty").income(TestFiling.PROFIT));
        console = new ConsoleFixture(folder.resolve("view.db"), TestFiling.NOW);
    }

    @AfterEach
    void stop() {
        console.close();
        stock.close();
    }

    /** Sends a page's form as a browser would, with these fields changed or added. */
    private Document apply(Document page, String... namesAndValues) throws Exception {
        FormElement form = (FormElement) page.selectFirst("#plan");
        ConsoleUrl url = ConsoleUrl.of(form.attr("action"));
        for (var field : form.formData()) {
            url = url.with(field.key(), field.value());
        }
        for (int i = 0; i < namesAndValues.length; i += 2) {
            url = url.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return console.page(url.url());
    }

    private HttpResponse<String> post(String path, String json) throws Exception {
        return console.send("POST", "/api/v1/" + path, "application/json", json.replace('\'', '"'));
    }

    @Test
    void theWayOutIsInTheInboxTheListsAndTheFirstScreen() throws Exception {
        String sentence = "To clear the status would take a debt write-off of UAH 5.5 thousand";
        assertThat(console.page("/inbox?since=all").select(".way-out").text())
                .isEqualTo(sentence + ", or new cash equity of UAH 6.112 thousand.");
        TestJson.assertHolds(
                TestJson.parse(console.get("/api/v1/inbox?codes=weak").body()),
                "items/0/debt_relief=5.5 items/0/new_equity=6.112");
        Document company = console.page("/companies/weak");
        assertThat(company.select("#way-out p").text()).startsWith(sentence).contains("(Кз) ≥ 0.1");
        assertThat(company.select("#bank-class-summary").text()).startsWith("Indicative central bank class");
        assertThat(company.select("#bank-class tr").text())
                .contains("К8: equity / assets 51.2% 5 of 6: 42.5% to 59.2% 0.473 0.388");
        assertThat(console.page("/companies/sound").select("#way-out")).isEmpty();
        assertThat(console.page("/companies/empty").select("#plan")).isEmpty();
        assertThat(console.get("/what-if?company=empty").statusCode()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource({"try-debt-relief, '5,4990'", "try-new-equity, 6.111"})
    void oneClickClearsTheStatusAndAHryvniaLessDoesNot(String link, String less) throws Exception {
        Document tried = console.page(
                console.page("/companies/weak").getElementById(link).attr("href"));
        assertThat(tried.select("#effect").text()).startsWith("The risk status clears");
        assertThat(apply(tried).select("#result").text())
                .isEqualTo(tried.select("#result").text());
        assertThat(apply(tried, "step1.amount", less).select("#result").text())
                .startsWith("The risk status stays: Critical insolvency")
                .contains("Still needed", "UAH 0.001 thousand");
    }

    @Test
    void stepsAreAddedInOrderRefusedByTheirLabelsAndRemoved() throws Exception {
        Document page = apply(console.page("/companies/weak"), "step2.amount", "50", "add", "merger");
        assertThat(page.select("legend").eachText()).containsExactly("1. New cash equity · Remove", "2. Merger");
        page = apply(page, "step2.balance", "1010=1 000 1400 = 1000", "step2.other_price", "150");
        assertThat(page.select("#refusal").text())
                .isEqualTo("Step 2 (Merger) is refused. New registered capital: the key is missing.");
        assertThat(page.select("#result")).isEmpty();
        assertThat(apply(page, "step2.capital", "9", "step2.balance", "1010=5; 1010=5; 1400=5")
                        .select("#refusal")
                        .text())
                .contains("Or its balance, 1010", "is not a number");
        page = apply(page, "step2.capital", "900");
        assertThat(page.select("#result").text()).contains("worth 50 and 1,500");
        assertThat(console.page(page.selectFirst("legend a").attr("href"))
                        .select("#result")
                        .text())
                .contains("1. Merge", "worth 0 and 1,500");
        assertThat(apply(page, "step1.amount", SCRIPT).select("#refusal").text())
                .contains("Amount: ", SCRIPT);
    }

    @Test
    void aPlanIsAttachedToTheCaseAndOpensAgain() throws Exception {
        Document page = apply(console.page("/companies/weak"), "step1.amount", "5.5", "name", SCRIPT);
        assertThat(console.submit(page.selectFirst("form:has(#attach)")).statusCode())
                .isEqualTo(303);
        Document company = console.page("/companies/weak");
        assertThat(company.select("body script")).isEmpty();
        assertThat(company.select(".case-note").text())
                .contains("What if: " + SCRIPT, "1. Write off 5.5", "The risk status clears");
        assertThat(console.page(company.select(".attached-plan").attr("href"))
                        .select("#result")
                        .text())
                .isEqualTo(page.select("#result").text());
    }

    @Test
    void aPlanFromTheApiOpensInTheFormWithTheSameResult() throws Exception {
        String steps = "'steps': [{'Shock': {'sales fall': 0.125}}, {'division': {'shares': [0.7, '30%']}},"
                + " {'accession': {'balance': {'1165': 1.0E7, '1400': 1.0E7}, 'exchange_ratio': '2:3', 'cash': null}}]";
        JsonNode direct = TestJson.parse(
                post("what-if", "{'company_id': 'weak', " + steps + "}").body());
        JsonNode attached = TestJson.parse(post("cases/weak", "{'note': 'Agreed', 'plan': {" + steps + "}}")
                .body());
        assertThat(attached.get("note").asText())
                .startsWith("Agreed\n\nWhat if")
                .contains(direct.at("/steps/2/description").asText());
        TestJson.assertHolds(attached, "history/0/plan/period=2025Q4 history/0/plan/company_id=weak");
        assertThat(console.page(console.page("/companies/weak")
                                .select(".attached-plan")
                                .attr("href"))
                        .select("#result")
                        .text())
                .contains(direct.get("steps").findValuesAsText("description"))
                .contains(direct.at("/after/explanation").asText());
        assertThat(console.readModel
                        .companies()
                        .find(new CompanyId("weak"))
                        .orElseThrow()
                        .now()
                        .standing())
                .isEqualTo(Standing.CRITICAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'company_id': 'weak', 'steps': [{'write_off': {'amount': 101}}]}    | 422 | steps.1.write_off: it takes 101 from line 1695, which holds 100
            {'company_id': 'weak', 'steps': [{'write_off': {'amount': 1e999}}]}  | 422 | is not a number
            {'company_id': 'weak', 'steps': [null]}                              | 422 | steps.1
            {'company_id': 'weak', 'steps': []}                                  | 422 | it must be a list
            {'company_id': 'weak', 'period': '2020Q1', 'steps': []}              | 422 | no balance with figures for 2020Q1
            {'company_id': 'crooked', 'steps': [{'new_equity': {'amount': 1}}]}  | 422 | the balance does not balance
            {'company_id': '../x', 'steps': []}                                  | 422 | is not a company's code
            {'company': 'weak'}                                                  | 400 | has no field
            """)
    void aWrongPlanIsAnErrorThatSaysWhy(String plan, int status, String words) throws Exception {
        HttpResponse<String> reply = post("what-if", plan);
        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(TestJson.parse(reply.body()).get("detail").asText()).contains(words);
    }

    @Test
    void aShockNamesWhoWouldTurnAndWhoCouldNotBeWorkedOut() throws Exception {
        String borrowers = Stream.of("weak=70", "thin=500", "sound=9", "crooked=1", "silent=2", "nowhere=null")
                .map(each -> "{\"company_id\": \"" + each.replace("=", "\", \"exposure\": ") + "}")
                .collect(joining(","));
        console.send("PUT", "/api/v1/portfolios/loans", "application/json", "{\"companies\": [" + borrowers + "]}");
        String url = TestJson.parse(console.get("/api/v1/portfolios/loans/shock?sales_fall=0.1&variable_costs=0")
                        .body())
                .get("url")
                .asText();
        await().until(() -> console.get(url).statusCode() == 200);
        TestJson.assertHolds(
                TestJson.parse(console.get(url).body()),
                "done=6 total=2 items/0/company_id=thin items/0/previous_standing=NONE items/0/standing=SUPERCRITICAL items/0/kp=0.727"
                        + " items/1/company_id=weak summary/turning/exposure=500 summary/escalating/exposure=70 summary/after/NONE/exposure=9"
                        + " summary/before/NONE/companies=2 summary/not_computed/companies=3 summary/not_computed/exposure=3");
        assertThat(TestJson.parse(console.get(url + "&list=not_computed").body())
                        .findValuesAsText("reason"))
                .containsExactly(
                        "a fall in sales needs an income statement",
                        "the balance does not balance: assets are 50, but liabilities and equity 10",
                        "no balance sheet is on file");

        String page = console.get("/shock?portfolio=loans&sales_fall=10&variable_costs=0")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        await().until(() -> !console.page(page).select("#turning").isEmpty());
        Document shown = console.page(page);
        assertThat(shown.select("#turning").text()).contains("1 Our exposure: UAH 500.0 k");
        assertThat(shown.select("body script")).isEmpty();
        assertThat(shown.select("#obstacles li")).hasSize(3);
        assertThat(console.page(shown.selectFirst("tr.company a[href^=/what-if]")
                                .attr("href"))
                        .select("#effect")
                        .text())
                .contains("becomes: Supercritical");
        assertThat(console.get(shown.selectFirst("a[href^=/shock.csv]").attr("href"))
                        .body()
                        .lines())
                .hasSize(6)
                .element(1)
                .asString()
                .startsWith("thin,,2025Q4,NONE,SUPERCRITICAL,500");
        assertThat(console.get(shown.selectFirst("a[href^=/shock.xlsx]").attr("href"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(console.get("/shock?portfolio=loans&sales_fall=120").body())
                .contains("Fall in sales: 120% is outside 0% to 100%");
        assertThat(console.get("/api/v1/portfolios/loans/shock").statusCode()).isEqualTo(400);
        assertThat(console.get("/api/v1/portfolios/other/shock?sales_fall=1").statusCode())
                .isEqualTo(404);
    }
}
