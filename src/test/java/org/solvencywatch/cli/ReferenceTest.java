package org.solvencywatch.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Indicators;
import org.solvencywatch.monitor.Ledger;
import org.solvencywatch.testing.Json;
import org.solvencywatch.testing.Reference;

/** Real filings, and answers from an independent implementation of the method. */
class ReferenceTest {
    @Test
    void theQuarterlyStories() throws IOException {
        Path filings = Reference.path("cases/quarters.jsonl");
        Reference.assertQuarters(
                Result.run("assess", "--format", "jsonl", filings).events(),
                Result.run("assess", "--alerts", "--format", "jsonl", filings).events());
    }

    @Test
    void theStatisticsServicesXml() {
        List<JsonNode> assessments = Result.run("assess", "--format", "jsonl", Reference.path("data/xml"))
                .events();
        assertThat(Json.fields(assessments, "company_id", "period", "level", "pp"))
                .containsExactly(
                        "12345678 2025Q4 CRITICAL -2241.2",
                        "31316718 2025Q4 UNKNOWN null",
                        "32673400 2025Q4 CURRENT -1612102.0",
                        "87654321 2025Q4 CURRENT -0.1");
        assertThat(assessments.get(2).get("kp").asDouble()).isCloseTo(1.236, within(0.0005));
        assertThat(assessments.get(2).get("kz").asDouble()).isCloseTo(0.161, within(0.0005));
    }

    @Test
    void thePanel() throws IOException {
        Ledger ledger = new Ledger(Rules.defaults());
        List<Alert> alerts = new ArrayList<>();
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        new Intake(
                        List.of(Reference.path("data/panel.csv.gz")),
                        silent,
                        (sent, filing) -> alerts.addAll(ledger.file(filing).alerts()))
                .readAll();
        Map<String, Assessment> assessments = new HashMap<>();
        ledger.companies()
                .forEach(company -> ledger.assess(company)
                        .forEach(each -> assessments.put(each.company() + " " + each.period(), each)));

        List<NamedCsvRecord> expected = Reference.rows("data/panel-expected.csv.gz");
        assertThat(assessments).hasSameSizeAs(expected);
        for (NamedCsvRecord row : expected) {
            String key = row.getField("company_id") + " " + row.getField("period");
            Assessment actual = assessments.get(key);
            Indicators figures = actual.indicators();
            assertThat(actual.level() + " " + figures.startBasis())
                    .as(key)
                    .isEqualTo(row.getField("level") + " " + row.getField("start_basis"));
            assertFigure(key, figures.pp(), row.getField("pp"));
            assertFigure(key, figures.ppStart(), row.getField("pp_start"));
            assertFigure(key, figures.kp(), row.getField("kp"));
            assertFigure(key, figures.kz(), row.getField("kz"));
        }
        assertThat(alerts).hasSize(17_244);
        assertThat(ledger.companies().stream().collect(groupingBy(Company::standing, Collectors.counting())))
                .contains(entry(Standing.CRITICAL, 4646L), entry(Standing.SUPERCRITICAL, 4847L));
    }

    /** The reference has seven significant digits. */
    private static void assertFigure(String key, Double actual, String expected) {
        if (expected.isEmpty()) {
            assertThat(actual).as(key).isNull();
        } else {
            assertThat(actual).as(key).isCloseTo(Double.parseDouble(expected), withinPercentage(1e-4));
        }
    }
}
