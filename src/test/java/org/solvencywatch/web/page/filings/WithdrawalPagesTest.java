package org.solvencywatch.web.page.filings;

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
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.Wording;

class WithdrawalPagesTest {
    private static final String REASON = "<b>Wrong</b> code\nsee the letter";
    private static final String PAGE = "/withdrawal?company=" + COMPANY + "&period=2025Q4";
    private FilingConsole console;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        console = new FilingConsole(folder);
    }

    @AfterEach
    void stop() {
        console.close();
    }

    private static TestFiling annual(int revision, String filedAt) {
        return report("2025Q4")
                .revision(revision)
                .with(it -> it.filedAt(filedAt == null ? null : Instant.parse(filedAt)));
    }

    private Document withdraw() throws Exception {
        return console.web.page(
                location(console.web.submit(console.web.page(PAGE).selectFirst("#withdrawal"), "reason", REASON)));
    }

    private JsonNode history() throws Exception {
        return TestJson.parse(console.web.get("/api/v1/cases/" + COMPANY).body())
                .get("history");
    }

    @ParameterizedTest
    @CsvSource({
        "0,, 0",
        "0, 2026-02-01T00:00:00Z, 0",
        "7, 2026-02-01T00:00:00Z, 7",
        "0, 2026-06-01T00:00:00Z, 1",
        "2, 2099-01-01T00:00:00Z, 3",
        "2147483647, 2099-01-01T00:00:00Z, 2147483647"
    })
    void anyVersionCanBeWithdrawnAndAnyFileComesBackAgainAndAgain(int revision, String filedAt, int withdrawnAs)
            throws Exception {
        console.stock.file(annual(revision, filedAt).closing(UNCOVERED).income(LOSS));
        for (TestFiling again : List.of(
                // No file can give a revision of ten digits, though a producer can.
                annual(Math.min(revision, 999_999_999), filedAt)
                        .closing(UNCOVERED)
                        .income(LOSS),
                annual(0, null).closing(UNCOVERED).income(LOSS),
                annual(0, "2026-01-05T00:00:00Z").closing(UNCOVERED).income(LOSS))) {
            assertThat(withdraw().select("h1").text()).isEqualTo("The report for 2025Q4 is withdrawn");
            assertThat(console.reportsOf(COMPANY)).isEmpty();

            Document preview = console.upload(again);
            assertThat(warnings(preview)).containsExactly("Was withdrawn", "New company");
            console.publish(preview);
            assertThat(console.web
                            .page("/companies/" + COMPANY)
                            .select("#standing")
                            .text())
                    .contains("Supercritical");
        }
        assertThat(console.sender.sent.get(0).revision()).isEqualTo(withdrawnAs);
        assertThat(history()).hasSize(3);
    }

    @Test
    void thePageSaysWhatWouldFollowAndTheHistoryWhoDidItAndWhy() throws Exception {
        console.stock.file(
                report("2024Q4").closing(SOUND).income(PROFIT),
                annual(0, null).closing(UNCOVERED).income(LOSS));
        Document asking = console.web.page(
                console.web.page("/companies/" + COMPANY).select("#withdraw").attr("href"));
        assertThat(asking.select("#effect .badge").eachText())
                .containsExactly("Supercritical insolvency", "No critical signs found");
        assertThat(console.web
                        .submit(asking.selectFirst("#withdrawal"), "reason", " ")
                        .statusCode())
                .isEqualTo(400);
        assertThat(console.sender.sent).isEmpty();

        for (int press = 0; press < 2; press++) {
            location(console.web.submit(asking.selectFirst("#withdrawal"), "reason", REASON));
        }

        assertThat(console.sender.sent).hasSize(1);
        assertThat(console.reportsOf(COMPANY)).containsOnlyKeys(Period.parse("2024Q4"));
        assertThat(console.web
                        .page("/companies/" + COMPANY)
                        .select("#case-history")
                        .text())
                .contains("local Withdrew the report for 2025Q4", "<b>Wrong</b> code");
        assertThat(TestJson.fields(history().valueStream().toList(), "at", "actor", "withdrawn_period", "note"))
                .containsExactly(TestFiling.NOW + " local 2025Q4 " + REASON);
    }

    @Test
    void theCaseOutlivesTheOnlyReport() throws Exception {
        console.stock.file(annual(0, null).closing(SOUND));
        assertThat(console.web.page(PAGE).select("#effect").text()).contains("only report");
        Wording.assertNoEnglish(console.web
                .page(PAGE, "solvency_lang=uk")
                .select("h1, .uploaded")
                .text());
        withdraw();

        assertThat(console.web.page("/cases").text()).contains(COMPANY);
        assertThat(console.web
                        .page("/case?company=" + COMPANY)
                        .select("#case-history")
                        .text())
                .contains("Withdrew the report for 2025Q4");
    }

    @ParameterizedTest
    @CsvSource({"5,, 10", "0, 2099-01-01T00:00:00Z, 10", "2147483647, 2099-01-01T00:00:00Z, 2147483647"})
    void factsGoTooThoughTheirRankIsNotPublished(int revision, String filedAt, int withdrawnAs) throws Exception {
        console.stock.file(
                annual(0, null).closing(SOUND), annual(revision, filedAt).stating("stoppage=1"));

        JsonNode reply = console.api(
                "withdrawals", "{\"company_id\": \"99000011\", \"period\": \"2025Q4\", \"reason\": \"x\"}", 200);

        assertThat(TestJson.fields(List.of(reply), "revision", "confirmed")).containsExactly(withdrawnAs + " true");
        assertThat(console.reportsOf(COMPANY)).isEmpty();
        console.publish(console.upload(annual(0, null).stating("stoppage=1")));
        assertThat(console.reportsOf(COMPANY)).hasSize(1);
    }

    @Test
    void formsComeBackOneAtATimeAndOfTwoVersionsTheLaterDatedStillWins() throws Exception {
        console.stock.file(annual(2, null).closing(SOUND).income(PROFIT));
        withdraw();

        console.publish(console.upload(
                annual(0, "2026-03-01T00:00:00Z").closing(UNCOVERED),
                annual(0, "2026-02-01T00:00:00Z").closing(WEAK)));
        console.publish(console.upload(annual(0, "2026-02-01T00:00:00Z").income(LOSS)));

        assertThat(console.web.page("/companies/" + COMPANY).select("#standing").text())
                .contains("Supercritical");
    }

    @Test
    void theApiSendsAFilingAsItIsAndSaysWhereItLosesToTheWithdrawal() throws Exception {
        String old = json(annual(0, "2026-02-01T00:00:00Z").closing(SOUND));
        assertThat(console.api("filings", old, 202).get("remarks")).isEmpty();
        withdraw();

        assertThat(console.api("filings?dry_run=true", old, 200)
                        .at("/reports/0/warnings/0/code")
                        .asText())
                .isEqualTo("LOSES");
        assertThat(console.api("filings", old, 202).at("/remarks/0/message").asText())
                .contains("no effect", "as revision 0");
        assertThat(console.reportsOf(COMPANY)).isEmpty();

        assertThat(console.api("filings", json(annual(1, "2026-02-01T00:00:00Z").closing(SOUND)), 202)
                        .get("remarks"))
                .isEmpty();
        assertThat(console.reportsOf(COMPANY)).hasSize(1);
    }

    @Test
    void anUploadThatLosesToAWithdrawalWhichTheDeskNeverSawIsToldSo() throws Exception {
        console.stock.file(annual(4, null).withdrawn());
        assertThat(console.publish(console.upload(annual(0, null).closing(SOUND)))
                        .select("#outcome")
                        .text())
                .contains("did not take effect");
    }

    @Test
    void withKafkaDownNothingIsRecordedAndBehindABacklogThePageSaysThatItWaits() throws Exception {
        console.stock.file(annual(0, null).closing(SOUND));
        console.sender.down = true;
        assertThat(console.web
                        .submit(console.web.page(PAGE).selectFirst("#withdrawal"), "reason", REASON)
                        .statusCode())
                .isEqualTo(503);
        assertThat(history()).isEmpty();

        console.sender.down = false;
        console.sender.backlogged = true;
        assertThat(withdraw().select("#pending").text()).contains("still on file");
        assertThat(console.sender.sent).hasSize(1);
    }
}
