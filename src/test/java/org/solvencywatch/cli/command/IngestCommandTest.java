package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.TestJson;

class IngestCommandTest {
    @TempDir
    Path folder;

    @Test
    void aDryRunNeedsNoKafkaAndListsEveryRefusal() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "edrpou,year,1195\n1,2024,5\n2,2024,x\n3,1024,5\n");
        Files.writeString(folder.resolve("b"), "");
        Path errors = folder.resolve("errors.csv");
        for (int run = 0; run < 2; run++) {
            CommandResult result = CommandResult.run("ingest", "--dry-run", "--errors", errors, folder);
            assertThat(result.code()).isEqualTo(1);
            assertThat(result.err()).contains("nothing was sent").endsWith("1 filing read, 0 passed over, 3 refused\n");
            assertThat(Files.readString(errors))
                    .hasLineCount(4)
                    .startsWith("place,cause")
                    .contains(
                            "a.csv line 3,\"column 1195 is \"\"x\"\"",
                            "a.csv line 4,\"year is 1024",
                            "b,the file is empty");
        }
    }

    @Test
    void theListNeverTakesThePlaceOfAFiling() throws IOException {
        Path filing = Files.writeString(folder.resolve("a.csv"), "edrpou,year,1195\n1,2024,5\n");
        for (Path input : List.of(filing, folder)) {
            assertThat(CommandResult.run("ingest", "--dry-run", "--errors", filing, input)
                            .code())
                    .isEqualTo(2);
        }
        assertThat(filing).content().startsWith("edrpou");
    }

    @Test
    void aMultitudePassedOverForOneCauseIsCounted() throws IOException {
        for (int at = 0; at < 25; at++) {
            Files.writeString(folder.resolve("." + at), "");
        }
        assertThat(CommandResult.run("ingest", "--dry-run", folder).err())
                .contains("5 more: passed over: it is hidden", "25 passed over");
    }

    @Test
    void flagsNameATableAndAreChecked() throws IOException {
        Path table = Files.writeString(folder.resolve("a"), "Код рядка;На кінець\n1165;1,500\n1695;500");
        assertThat(TestJson.fields(
                        CommandResult.run(
                                        "assess",
                                        table,
                                        "--format=jsonl",
                                        "--company=7",
                                        "--period=9 місяців 2025",
                                        "--unit=uah",
                                        "--decimal=point")
                                .events(),
                        "company_id",
                        "period",
                        "pp"))
                .containsExactly("00000007 2025Q3 1.0");
        for (String wrong : List.of("--period=2025Q5", "--unit=pounds", "--decimal=dot", "--company=a b")) {
            assertThat(CommandResult.run("ingest", "--dry-run", wrong, table).code())
                    .isEqualTo(2);
        }
    }
}
