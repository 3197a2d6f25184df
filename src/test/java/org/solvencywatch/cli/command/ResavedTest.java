package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.ReferenceData;
import org.solvencywatch.testing.ResavedFiling;
import org.solvencywatch.testing.TestJson;

/** However a filing was saved, its assessment is the same. */
class ResavedTest {
    @TempDir
    Path folder;

    @Test
    void aMadeUpFiling() throws IOException {
        RawFiling filing = report("2025Q4")
                .company("00900001")
                .closing(balance(1200, 10, 8000, 12_000))
                .opening(balance(1300, 15, 9000, 9500))
                .stating("2000=123456.7 2050=125000.123 2355=1543.423 o2000=99000 2610=0.12345")
                .sent();
        Path clean = Files.write(
                folder.resolve("clean"), new ResavedFiling(filing).ways().get("wide-plain-utf8"));
        assertThat(TestJson.fields(
                        CommandResult.run("assess", clean, "--format=jsonl").events(), "company_id", "level", "pp"))
                .containsExactly("00900001 SUPERCRITICAL -11990.0");
        Map<String, byte[]> ways = new ResavedFiling(filing).ways();
        // The figure for a share is in hryvnias whatever the table's unit, and the helper scales it like the rest.
        ways.keySet().removeIf(name -> name.contains("hryvnias"));
        assertAlike(clean, ways);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12345678-2025-small",
                "87654321-2025-micro",
                "32673400-2025-form1",
                "32673400-2025-form2",
                "32673400-2025-form3",
                "31316718-2025-form3-indirect"
            })
    void aRealFiling(String name) throws IOException {
        Path real = ReferenceData.path("data/xml/" + name + ".xml");
        Map<String, byte[]> ways = new ResavedFiling(CollectingSink.in(real).only()).ways();
        ResavedFiling.addEncodings(ways, "statistics", Files.readString(real));
        ResavedFiling.addWrappings(ways, "statistics", Files.readAllBytes(real));
        assertAlike(real, ways);
    }

    @Test
    void theTemplates() throws IOException {
        Path wide = Path.of("docs/templates/wide.csv");
        JsonNode assessment =
                CommandResult.run("assess", wide, "--format=jsonl").events().get(0);
        assertThat(TestJson.fields(List.of(assessment), "company_name", "kved", "period", "level", "pp"))
                .containsExactly("ТОВ «Верба» 10.71 2025Q3 CRITICAL -3065.5");
        assertThat(assessment.get("quality").findValuesAsText("code")).isEmpty();
        for (String other : List.of("long.csv", "printed.csv")) {
            CommandResult result = CommandResult.run("assess", wide.resolveSibling(other), "--format=jsonl");
            assertThat(result.events()).containsExactly(assessment);
            assertThat(result.err()).isEqualTo("1 filing read, 0 passed over, 0 refused\n");
        }
    }

    private void assertAlike(Path clean, Map<String, byte[]> ways) throws IOException {
        List<Object> expected = verdict(clean);
        for (Map.Entry<String, byte[]> way : ways.entrySet()) {
            assertThat(verdict(Files.write(folder.resolve(way.getKey()), way.getValue())))
                    .as(way.getKey())
                    .isEqualTo(expected);
        }
    }

    private static List<Object> verdict(Path file) {
        List<JsonNode> events =
                CommandResult.run("assess", file, "--format=jsonl").events();
        return List.of(
                TestJson.fields(events, "company_id", "period", "level", "pp", "pp_start", "kp", "kz"),
                events.get(0).get("ratios"),
                events.get(0).get("quality"));
    }
}
