package org.solvencywatch.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

/** One company filed in hryvnias, one did and corrected it, and one is in order. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SuspectUnitPagesTest {
    private static final String IN_HRYVNIAS = balance(100_000, 10_000, 80_000, 100_000);

    private ConsoleFixture console;

    private static TestFiling annual(String company, int year, String balance) {
        return report(year + "Q4")
                .company(company)
                .named(company, "41.20")
                .closing(balance)
                .income(LOSS);
    }

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("view.db");
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            stock.fileAt(
                    "2026-05-30T09:00:00Z",
                    annual("wrong", 2024, SOUND),
                    annual("wrong", 2025, IN_HRYVNIAS),
                    annual("mended", 2025, IN_HRYVNIAS),
                    annual("mended", 2024, SOUND),
                    annual("mended", 2025, balance(100, 10, 80, 200)).revision(1),
                    annual("right", 2025, UNCOVERED));
        }
        console = new ConsoleFixture(file, TestFiling.NOW);
    }

    @AfterAll
    void stop() {
        console.close();
    }

    @Test
    void theCompanysPageGivesBothFigures() throws Exception {
        assertThat(console.page("/companies/wrong").select("#suspect-unit").text())
                .contains("Assets are 180,000, against 400 on 2024-12-31", "Nothing has been rescaled");
        assertThat(console.page("/companies/wrong").select("#suspect-periods").text())
                .contains("2025Q4");
        assertThat(console.page("/companies/wrong?period=2024Q4").select("#suspect-unit, #suspect-periods"))
                .isEmpty();
        assertThat(console.page("/companies/mended").select("#suspect-unit, .tile .suspect"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/watchlist?", "/watchlist?period=2025Q4&", "/inbox?since=2026-05-01&", "/alerts?"})
    void aListByLiabilitiesMarksItAndPutsItLast(String list) throws Exception {
        var rows = console.page(list + "sort=liabilities").select("tr.company, tr.alert");
        assertThat(rows.stream()
                        .map(row -> row.selectFirst("a").text() + " "
                                + row.select(".suspect").text()))
                .containsExactly("mended ", "right ", "wrong Suspect unit");
    }

    @Test
    void totalsIncludeItAndGiveItsPart() throws Exception {
        assertThat(console.page("/overview")
                        .select("#totals .suspect, #sectors .suspect")
                        .eachText())
                .hasSize(4)
                .allMatch(text -> text.matches("of which suspect: .*100.*"));
        JsonNode count = TestJson.parse(console.get("/api/v1/trend").body()).at("/items/1/by_standing/SUPERCRITICAL");
        assertThat(count.path("liabilities").asDouble()).isEqualTo(100_300);
        assertThat(count.path("suspect_liabilities").asDouble()).isEqualTo(100_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"companies?codes=wrong", "alerts?company=wrong", "warnings?company=wrong"})
    void theApiSaysSo(String path) throws Exception {
        assertThat(TestJson.parse(console.get("/api/v1/" + path).body())
                        .at("/items/0/suspect_unit")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void messagesAndTheTextReportSaySo() {
        FilingTimeline timeline = FilingTimeline.of(annual("wrong", 2024, SOUND));
        FilingResult result = timeline.file(annual("wrong", 2025, IN_HRYVNIAS));
        assertThat(List.of(
                        result.alerts().get(0).message().in(Language.EN),
                        result.warnings().get(0).message().in(Language.EN),
                        CompanyReport.of(timeline.assessments(), Language.EN)))
                .allMatch(text -> text.contains("The amounts for 2025Q4 are suspect"));
    }
}
