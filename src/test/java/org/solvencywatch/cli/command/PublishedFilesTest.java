package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.ReferenceData;
import org.solvencywatch.testing.TestJson;

/** Statements as real companies published them, and a made-up file for each further shape, against their answers. */
class PublishedFilesTest {
    private static final String PUBLISHED = "data/published/";

    @Test
    void everyPublishedFileGivesItsAnswersWithNoFlags() throws IOException {
        Map<String, List<NamedCsvRecord>> answers =
                ReferenceData.rows(PUBLISHED + "answers.csv").stream().collect(groupingBy(row -> row.getField("file")));
        assertThat(answers).hasSizeGreaterThan(40);
        answers.forEach((file, rows) -> {
            RawFiling filing =
                    CollectingSink.in(ReferenceData.path(PUBLISHED + file)).only();
            for (NamedCsvRecord row : rows) {
                String line = row.getField("line");
                RawFiling.RawStatement statement = filing.statements().get(Form.ofLine(Integer.parseInt(line)));
                assertThat(List.of(
                                filing.companyId(),
                                filing.year() + "Q" + filing.quarter(),
                                amount(statement.current(), line),
                                amount(statement.comparative(), line)))
                        .as("%s, line %s", file, line)
                        .isEqualTo(List.of(
                                row.getField("company_id"),
                                row.getField("period"),
                                Double.valueOf(row.getField("current")),
                                Double.valueOf(row.getField("comparative"))));
            }
        });
    }

    private static double amount(Map<String, Double> column, String line) {
        return column == null ? 0 : column.getOrDefault(line, 0.0);
    }

    @Test
    void aRunOfRealQuartersTurnsCriticalOnce() {
        CommandResult result = CommandResult.run(
                "assess", ReferenceData.path(PUBLISHED), "--company=43580771", "--alerts", "--format=jsonl");
        assertThat(result.err()).contains("form1-scan.pdf: refused: the PDF is an image");
        assertThat(TestJson.fields(TestJson.lines(result.out()), "period", "level"))
                .containsExactly("2025Q2 CRITICAL");
    }

    @Test
    void everyMadeUpShapeGivesItsAnswer() throws IOException {
        for (NamedCsvRecord row : ReferenceData.rows("cases/files/answers.csv")) {
            List<Object> call = new ArrayList<>(List.of("assess", "--format=jsonl"));
            new Scanner(row.getField("files"))
                    .tokens()
                    .forEach(file -> call.add(ReferenceData.path("cases/files/" + file)));
            new Scanner(row.getField("flags")).tokens().forEach(call::add);
            assertThat(CommandResult.run(call.toArray()).events())
                    .as(row.getField("files"))
                    .filteredOn(event -> event.get("period").asText().equals(row.getField("period")))
                    .extracting(
                            event -> event.get("company_id").asText(),
                            event -> event.get("pp").asDouble(),
                            event -> event.get("kp").asDouble())
                    .containsExactly(tuple(
                            row.getField("company_id"),
                            Double.valueOf(row.getField("pp")),
                            Double.valueOf(row.getField("kp"))));
        }
    }
}
