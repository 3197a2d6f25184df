package org.solvencywatch.web.page.filings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.COMPANY;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;
import static org.solvencywatch.web.page.filings.FilingConsole.json;
import static org.solvencywatch.web.page.filings.FilingConsole.location;
import static org.solvencywatch.web.page.filings.FilingConsole.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.Wording;

class UploadPagesTest {
    private static final String NAME = "ТОВ «Вербіон-Хліб»";
    private FilingConsole console;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        console = new FilingConsole(folder);
    }

    @AfterEach
    void stop() {
        console.close();
    }

    private static TestFiling named(String period) {
        return report(period).named(NAME, "10.71");
    }

    @Test
    void twoFormsAreOneReportAndNothingIsSentUntilItIsPublishedAndThenOnce() throws Exception {
        Document preview = console.upload(
                named("2025Q4").closing(UNCOVERED), named("2025Q4").income(LOSS));

        assertThat(preview.select(".uploaded")).hasSize(1);
        assertThat(preview.select(".uploaded").text()).contains(NAME, "2025Q4", "file1", "file2");
        assertThat(preview.select(".figures dd").eachText()).containsExactly("180", "100", "80", "500", "-50");
        assertThat(preview.select(".level .badge").text()).isEqualTo("Supercritical insolvency");
        assertThat(console.web.page("/upload").select("#waiting a").attr("href"))
                .isEqualTo(preview.select("#preview").attr("action"));
        assertThat(console.sender.sent).isEmpty();

        for (int press = 0; press < 2; press++) {
            assertThat(console.publish(preview).select("#outcome").text()).contains("Accepted 2, passed over 0");
        }
        assertThat(console.sender.sent)
                .containsExactly(
                        named("2025Q4").closing(UNCOVERED).sent(),
                        named("2025Q4").income(LOSS).sent());
        assertThat(console.web.page("/upload").select("#waiting")).isEmpty();
    }

    @Test
    void aCorrectionIsShownWithTheHistoryOnFileBeforeItCanBePublished() throws Exception {
        console.stock.file(named("2025Q1").closing(WEAK));
        Document read = console.upload(named("2025Q3").company("99000012").closing(WEAK));
        assertThat(warnings(read)).containsExactly("Mistyped code", "New company");
        assertThat(read.select(".level .badge").text()).isEqualTo("Liquidity shortfall");

        Document corrected = console.press(read, "company.0", COMPANY, "period.0", "2025q2", "publish", "1");

        assertThat(console.sender.sent).isEmpty();
        assertThat(warnings(corrected)).isEmpty();
        assertThat(corrected.select(".level .badge").text()).isEqualTo("Critical insolvency");
        assertThat(corrected.select(".uploaded").text())
                .contains("read as 99000012", "read as 2025Q3", "now: No critical signs");
        assertThat(console.web
                        .submit(read.selectFirst("#preview"), "publish", "1")
                        .statusCode())
                .as("the page from before the correction")
                .isEqualTo(409);
        console.publish(corrected);
        assertThat(console.reportsOf(COMPANY)).containsOnlyKeys(Period.parse("2025Q1"), Period.parse("2025Q2"));
        assertThat(console.reportsOf("99000012")).isEmpty();
    }

    @Test
    void aCorrectedUnitRescalesMoneyExactlyAndNothingElse() throws Exception {
        console.stock.file(named("2024Q4").closing(SOUND));
        Document read = console.upload("""
                edrpou,year,1195,1300,2000,2600,overdue_payables,loan_months
                99000011,2025,400100.7,400100.7,1100,25,4350,12""");
        assertThat(read.select(".cautions").text()).contains("1,000 times larger than in the report for 2024Q4");

        Document corrected = console.press(read, "unit.0", "hryvnias");
        assertThat(warnings(corrected)).doesNotContain("Size jumps");
        console.publish(corrected);

        RawFiling sent = console.sender.sent.get(0);
        assertThat(sent.statements().get(Form.BALANCE).current()).containsEntry("1300", 400.1007);
        assertThat(sent.statements().get(Form.INCOME).current()).isEqualTo(Map.of("2000", 1.1, "2600", 25.0));
        assertThat(sent.facts()).isEqualTo(Map.of("overdue_payables", 4.35, "loan_months", 12.0));
    }

    @Test
    void aUnitIsCorrectedFromTheOneThatWasRead() throws Exception {
        Document read = console.upload("edrpou,year,unit,1300\n99000011,2025,hryvnias,4350");
        assertThat(read.selectFirst("select option").text()).isEqualTo("hryvnias, as read");
        assertThat(console.press(read, "unit.0", "millions")
                        .selectFirst(".figures dd")
                        .text())
                .isEqualTo("4,350,000");
    }

    static Stream<Arguments> warnsOf() {
        return Stream.of(
                Arguments.of("", named("2025Q3").closing(SOUND)),
                Arguments.of(
                        "",
                        report("2025Q3")
                                .named("Товариство з обмеженою відповідальністю ВЕРБIОН ХЛІБ", null)
                                .closing(SOUND)),
                Arguments.of(
                        "Another name",
                        report("2025Q3").named("ТОВ «Верба»", null).closing(SOUND)),
                Arguments.of("", named("2025Q3").closing(TestFiling.balance(3699, 120, 300, 100))),
                Arguments.of("Size jumps", named("2025Q3").closing(TestFiling.balance(3700, 120, 300, 100))),
                Arguments.of("Size jumps", named("2025Q3").closing(TestFiling.balance(10, 12, 30, 10))),
                Arguments.of("Size jumps", named("2025Q3").income("2000=500000 2050=450000 2350=50000")),
                Arguments.of("Fault in the figures", named("2025Q3").closing(SOUND + " 1999=5")),
                Arguments.of("Already on file", named("2025Q2").closing(SOUND)),
                Arguments.of("Replaces a report", named("2025Q2").revision(2).closing(WEAK)),
                Arguments.of("Would not take effect", named("2025Q2").closing(WEAK)),
                Arguments.of("Withdraws a report", named("2025Q2").revision(2).withdrawn()));
    }

    @ParameterizedTest
    @MethodSource
    void warnsOf(String expected, TestFiling filing) throws Exception {
        console.stock.file(named("2025Q2").revision(1).closing(SOUND).income(PROFIT));
        Document preview = console.upload(filing);
        assertThat(String.join(", ", warnings(preview))).isEqualTo(expected);

        Document ukrainian = console.web.page(preview.select("#preview").attr("action"), "solvency_lang=uk");
        ukrainian.select("#caution").remove();
        Wording.assertNoEnglish(ukrainian.select("main").text().replace("file1", ""));
    }

    @Test
    void aReportThatWouldLoseShowsTheLevelOnFileUnlessItIsToldToReplaceIt() throws Exception {
        console.stock.file(named("2025Q2").revision(3).closing(SOUND));
        Document read = console.upload(named("2025Q2").closing(WEAK));
        assertThat(read.select(".level .badge").text()).isEqualTo("No signs of insolvency");

        Document overruling = console.press(read, "overrule.0", "on");
        assertThat(overruling.select(".cautions").text()).contains("would be replaced", "sent as revision 3");
        assertThat(console.publish(overruling).text()).doesNotContain("did not take effect");
        assertThat(console.web.page("/companies/" + COMPANY).select("#standing").text())
                .contains("Possibly critical");
    }

    @Test
    void anUndatedReportOnFileOutranksOneWithAnOldDate() throws Exception {
        console.stock.file(named("2025Q2").with(it -> it.filedAt(null)).closing(SOUND));
        Document preview = console.upload(named("2025Q2").closing(WEAK));

        assertThat(warnings(preview)).containsExactly("Would not take effect");
        assertThat(console.publish(preview).select("#outcome").text()).contains("did not take effect");
    }

    @Test
    void twoVersionsOfOneStatementAreNamedAndOneCanBeLeftOut() throws Exception {
        assertThat(warnings(console.upload(
                        named("2025Q2").closing(SOUND), named("2025Q2").closing(WEAK))))
                .contains("Two versions");

        Document joined = console.press(
                console.upload(named("2025Q1").closing(SOUND), named("2025Q2").closing(WEAK)), "period.1", "2025Q1");
        assertThat(warnings(joined)).contains("Two versions");
        Document one = console.press(joined, "omit.1", "on");
        assertThat(warnings(one)).containsExactly("New company");
        console.publish(one);
        assertThat(console.sender.sent)
                .containsExactly(named("2025Q1").closing(SOUND).sent());
    }

    @Test
    void aLargeTableIsCountedAndItsGravestWarningsComeFirst() throws Exception {
        console.stock.file(report("2024Q4").company("c1900").closing(TestFiling.balance(9000, 1, 1, 1)));
        Document preview = console.upload("edrpou,year,1165,1195,1300,1400,1495,1900\n"
                + IntStream.range(0, 2000)
                        .mapToObj(i -> "c" + i + ",2025,5,5,5,5,5,5\n")
                        .collect(joining())
                + "c,2025,x,5,5,5,5,5");

        assertThat(preview.select("#summary").text())
                .contains("Reports: 2,000", "Size jumps: 1", "New company: 1,999", "Refused 1", "line 2002");
        assertThat(preview.select(".uploaded")).hasSize(20);
        assertThat(preview.selectFirst(".uploaded h2").text()).contains("c1900");
        assertThat(console.web
                        .page(preview.selectFirst(".pager a").attr("href"))
                        .selectFirst(".uploaded h2")
                        .text())
                .contains("c19 ");
    }

    @ParameterizedTest
    @CsvSource({
        "period.0, 2026Q2, has not ended",
        "period.0, soon, soon",
        "company.0, <b>, is not a company",
        "unit.0, millions, the limit is",
        "edition, x, damaged"
    })
    void aCorrectionThatIsNotPossibleChangesNothing(String field, String value, String cause) throws Exception {
        Document read = console.upload(named("2025Q4").closing("1195=1e12"));
        HttpResponse<String> reply = console.web.submit(read.selectFirst("#preview"), field, value, "publish", "1");

        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(Jsoup.parse(reply.body()).select("#notice").text()).contains(cause);
        assertThat(Jsoup.parse(reply.body()).select("#preview").html())
                .isEqualTo(read.select("#preview").html());
        assertThat(console.sender.sent).isEmpty();
    }

    @Test
    void anUploadOutlastsAnOutageAndIsGoneOnceDiscarded() throws Exception {
        Document preview = console.upload(
                report("2025Q4").named("<script>alert(1)</script>", null).closing(SOUND));
        String path = preview.select("#preview").attr("action");
        assertThat(preview.select("main script")).isEmpty();
        console.sender.down = true;
        assertThat(console.web
                        .submit(preview.selectFirst("#preview"), "publish", "1")
                        .statusCode())
                .isEqualTo(503);
        assertThat(console.web.page(path).select("#publish")).hasSize(1);

        location(console.web.send("POST", preview.select("#discard").attr("formaction"), "text/plain", ""));
        assertThat(console.web.get(path).statusCode()).isEqualTo(404);
    }

    @Test
    void whereNothingCanBeReadTheFormComesBackWithTheCause() throws Exception {
        HttpResponse<String> reply = console.postFiles("/upload", "no filing");
        assertThat(reply.statusCode()).isEqualTo(422);
        assertThat(Jsoup.parse(reply.body()).select("#upload, #outcome li, #waiting"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dry_run=true", "dry_run", "dry_run=TRUE"})
    void aDryRunGivesTheLevelThatPublishingDoesAndSendsNothing(String query) throws Exception {
        console.stock.file(named("2025Q1").closing(WEAK));
        String body = json(named("2025Q2").closing(WEAK));
        JsonNode report = console.api("filings?" + query, body, 200).at("/reports/0");
        console.api("filings?dry_run=maybe", body, 400);
        assertThat(console.sender.sent).isEmpty();

        console.api("filings?dry_run=false", body, 202);
        JsonNode published =
                TestJson.parse(console.web.get("/api/v1/companies/" + COMPANY).body());
        assertThat(TestJson.fields(List.of(report, published), "period", "level", "standing", "liabilities"))
                .containsOnly("2025Q2 CRITICAL CRITICAL 100.0");
    }
}
