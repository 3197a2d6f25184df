package org.solvencywatch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Real filings and reference answers. They cannot be distributed, so tests that need them skip where they are absent. */
public final class ReferenceData {
    private ReferenceData() {}

    /** Where a file would be, whether or not it is there. */
    public static Path location(String name) {
        return Path.of("..", "shared").resolve(name).toAbsolutePath().normalize();
    }

    public static Path path(String name) {
        Path path = location(name);
        assumeTrue(Files.exists(path), "skipped: the reference data is not at " + path);
        return path;
    }

    public static List<NamedCsvRecord> rows(String name) throws IOException {
        try (InputStream file = Files.newInputStream(path(name));
                var csv =
                        CsvReader.builder().ofNamedCsvRecord(name.endsWith(".gz") ? new GZIPInputStream(file) : file)) {
            return csv.stream().toList();
        }
    }

    /** Checks the final assessments and the alerts of {@code quarters.jsonl}. Alerts are ordered within a company. */
    public static void assertQuarters(Collection<JsonNode> assessments, List<JsonNode> alerts) throws IOException {
        assertThat(TestJson.fields(assessments, "company_id", "period", "level", "start_basis"))
                .containsExactlyInAnyOrderElementsOf(joined("cases/quarters-levels.csv"));
        Comparator<String> byCompany = Comparator.comparing(line -> line.substring(0, 8));
        assertThat(TestJson.fields(alerts, "company_id", "kind", "level", "cause").stream()
                        .sorted(byCompany)
                        .toList())
                .isEqualTo(joined("cases/quarters-alerts.csv").stream()
                        .sorted(byCompany)
                        .toList());
    }

    private static List<String> joined(String name) throws IOException {
        return rows(name).stream().map(row -> String.join(" ", row.getFields())).toList();
    }
}
