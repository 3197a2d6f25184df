package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.solvencywatch.testing.TestFiling.COMPANY;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.cli.Main;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.SampleCompany;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

class AssessCommandTest {
    @TempDir
    Path folder;

    private Path two;

    @BeforeEach
    void writeTwoCompanies() throws IOException {
        two = DemoFilingsFile.write(
                folder.resolve("two.jsonl"),
                Stream.of(
                                SampleCompany.annual(),
                                report("2025Q3").closing(SampleCompany.OPENING).income(PROFIT),
                                report("2025Q4")
                                        .company("13066")
                                        .named("=1+1", "29.10")
                                        .closing(balance(10, 5, 60, 100))
                                        .income(LOSS))
                        .map(TestFiling::sent));
    }

    private static List<NamedCsvRecord> csv(CommandResult result) {
        return CsvReader.builder().ofNamedCsvRecord(result.out()).stream().toList();
    }

    @Test
    void oneCompanyGetsAReport() {
        assertThat(CommandResult.run("assess", "--company", COMPANY, two).out())
                .containsSubsequence(
                        "Solvency in the report for 2025Q4: Liquidity shortfall",
                        "Trend",
                        "2025Q3",
                        "annualised",
                        "2025Q4",
                        "Signals",
                        "Sharp fall in cash",
                        "Bankruptcy models",
                        "Classes",
                        "Structure and change",
                        "Ratios",
                        "Other periods")
                .containsPattern("Altman 1983 +3.205 +Low +safe zone")
                .containsPattern("Current assets +400 +50.0% +480 +48.0% +80 +20.0% +-2.0")
                .containsPattern("Cash ratio +0.419 +0.154 +0.2–0.35 +below")
                .doesNotContain("00013066");
    }

    @Test
    void aUkrainianReportHasUkrainianNamesAndDecimalCommas() {
        String report = CommandResult.run("assess", "--lang", "uk", "--company", COMPANY, two)
                .out();
        assertThat(report).containsPattern("Альтман 1983 +3,205 +Низький +зона стійкості");
    }

    @Test
    void sheetsHaveTheEventsTwelveMonthChanceAndThenTheSuspectUnit() {
        for (String[] events : List.of(new String[0], new String[] {"--alerts"}, new String[] {"--warnings"})) {
            Function<String, CommandResult> assess = format ->
                    CommandResult.run(Stream.concat(Stream.of("assess", two, "--format", format), Stream.of(events))
                            .toArray());
            List<String> expected = assess.apply("jsonl").events().stream()
                    .map(event -> event.at("/priority/probability_12m").asText())
                    .toList();
            List<String> rows = assess.apply("csv").out().lines().toList();
            List<String> chances = rows.stream()
                    .map(row -> row.replaceFirst(",(suspect_unit|false)(,.*)?$", ""))
                    .map(row -> row.substring(row.lastIndexOf(',') + 1))
                    .toList();

            assertThat(rows.get(0)).contains(",priority_12m,suspect_unit");
            assertThat(chances).startsWith("priority_12m");
            assertThat(chances.stream().skip(1).map(Double::valueOf))
                    .isNotEmpty()
                    .isEqualTo(expected.stream().map(Double::valueOf).toList());
        }
    }

    @Test
    void manyGetALineEach() {
        assertThat(CommandResult.run("assess", two).out())
                .containsPattern(
                        "00013066 +=1\\+1 +2025Q4 +Supercritical insolvency +Supercritical insolvency +0.\\d+% +-95 +0.600 +-0.667 +\\d+/\\d+ +Negative equity and 1 more")
                .containsSubsequence(
                        "99000011",
                        "00013066",
                        "Priority: the estimated probability of bankruptcy proceedings within 12 months.")
                .contains("Companies: 2. With signs of critical insolvency: 0; of supercritical: 1.");
    }

    @Test
    void aCompanyThatWasNotReadIsNotPassedOverInSilence() {
        CommandResult result = CommandResult.run("assess", "--company", "7", two);
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("no filing of 00000007");
    }

    @Test
    void csvAndXlsxHaveTheSameRowForEachCompanyAndPeriod() throws IOException {
        List<NamedCsvRecord> rows = csv(CommandResult.run("assess", "--format", "csv", two));
        assertThat(rows.get(0).getHeader()).doesNotHaveDuplicates();
        assertThat(rows)
                .extracting(row -> row.getField("company_id") + " " + row.getField("period"))
                .containsExactly("00013066 2025Q4", "99000011 2025Q3", "99000011 2025Q4");
        assertThat(rows.get(0).getFieldsAsMap())
                .contains(
                        entry("company_name", "'=1+1"),
                        entry("pp", "-95.0"),
                        entry("r_model", ""),
                        entry("springate_risk", "HIGH"));
        assertThat(rows.get(2).getFieldsAsMap()).contains(entry("wear", "0.6"), entry("industry_class", "2"));

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                List.of("assess", "--format", "xlsx", two.toString()),
                Map.of(),
                new Terminal(out, OutputStream.nullOutputStream(), false),
                Clock.systemUTC());
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            List<Row> sheet = workbook.getFirstSheet().read();
            assertThat(sheet).hasSize(4);
            assertThat(sheet.get(0).stream().map(cell -> cell.asString()))
                    .containsExactlyElementsOf(rows.get(0).getHeader());
            assertThat(sheet.get(1).getCell(0).asString()).isEqualTo("00013066");
            assertThat(sheet.get(1)
                            .getCell(rows.get(0).getHeader().indexOf("pp"))
                            .asNumber())
                    .isEqualByComparingTo("-95");
        }
    }

    @Test
    void alertsAndWarningsComeAsSheetsToo() {
        assertThat(csv(CommandResult.run("assess", "--alerts", "--format", "csv", two))
                        .get(0)
                        .getFieldsAsMap())
                .contains(entry("kind", "RAISED"), entry("kp", "0.6"));
        assertThat(csv(CommandResult.run("assess", "--warnings", "--format", "csv", "--company", "13066", two))
                        .get(0)
                        .getField("raised"))
                .startsWith("NEGATIVE_EQUITY ");
    }

    @Test
    void peersAreRankedWithinASectionAndPeriod() {
        assertThat(TestJson.fields(
                        CommandResult.run("assess", "--rank", "--format", "jsonl", two)
                                .events(),
                        "period",
                        "group",
                        "company_id",
                        "rank",
                        "peers",
                        "growth_rank"))
                .containsExactly(
                        "2025Q4 C 99000011 1 2 1", "2025Q4 C 00013066 2 2 null", "2025Q3 UNKNOWN 99000011 1 1 null");
        assertThat(CommandResult.run("assess", "--rank", "--peers", "division", "--company", "13066", two)
                        .out())
                .containsPattern("2025Q4 +29 +00013066 +=1\\+1 +1/1")
                .doesNotContain(COMPANY);
    }

    @Test
    void factsComeFromTableColumnsAndAnUnknownOrUnfitOneIsAFault() throws IOException {
        Path table = Files.writeString(folder.resolve("facts.csv"), """
                edrpou,year,1615,Overdue Payables,litigation,stoppage,facts.loan_defalt,fact_other_banks_share
                99000011,2024,100,30,так,,1,25
                """);
        JsonNode assessment =
                CommandResult.run("assess", "--format", "jsonl", table).events().get(0);
        assertThat(assessment.get("signals").findValuesAsText("code"))
                .contains("OVERDUE_PAYABLES", "LITIGATION")
                .doesNotContain("STOPPAGE");
        assertThat(TestJson.fields(assessment.get("quality").valueStream().toList(), "code", "line"))
                .contains("UNKNOWN_FACT loan_defalt", "BAD_FACT other_banks_share");
    }

    @Test
    void sheetsKeepTheirReleasedColumnsInPlaceAndGetTheWayOut() throws IOException {
        Path filings = DemoFilingsFile.write(
                folder.resolve("critical.jsonl"),
                Stream.of(TestFiling.report("2025Q4")
                        .closing(TestFiling.WEAK)
                        .opening(TestFiling.WEAK)
                        .sent()));
        List<String> released = Files.readAllLines(Path.of("src/test/resources/golden/columns.txt"));
        List<String> assessments = CommandResult.run("assess", filings, "--format", "csv")
                .out()
                .lines()
                .toList();
        assertThat(assessments.get(0))
                .contains(released.get(0) + ",debt_relief,new_equity,nbu_351_class,nbu_351_score,");
        assertThat(assessments.get(1)).contains(",false,5.5,6.112,");
        List<String> alerts = CommandResult.run("assess", filings, "--alerts", "--format", "csv")
                .out()
                .lines()
                .toList();
        assertThat(alerts.get(0)).endsWith(released.get(1) + ",debt_relief,new_equity");
        assertThat(alerts.get(1)).endsWith(",false,5.5,6.112");
    }
}
