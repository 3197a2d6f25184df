package org.solvencywatch.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.Wording;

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

    @ParameterizedTest
    @ValueSource(strings = {"ingest --dry-run", "assess --format=jsonl"})
    void withLangUkNothingOnStandardErrorIsEnglish(String command) throws IOException {
        Files.writeString(folder.resolve("1"), "edrpou,year,1195,?\n1,2024,5,\n2,2024,x,\n3,1024,5,\n");
        Files.writeString(folder.resolve("2"), "<DECLAR>\n<DECLARBODY></DECLAR>");
        for (int at = 0; at < 25; at++) {
            Files.writeString(folder.resolve("." + at), "");
        }
        Path errors = folder.resolve("errors.csv");
        CommandResult result = CommandResult.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of("--lang=uk", "--errors", errors, folder))
                        .toArray());

        Wording.assertNoEnglish(result.err().replace(folder.toString(), ""));
        assertThat(result.err())
                .contains(
                        "1, рядок 3: відхилено: стовпець \"1195\": вказано \"x\", а має бути число",
                        "помилка в XML у рядку 2, позиція ",
                        "ще 5: пропущено: це прихований файл")
                .endsWith("Прочитано звітів: 1, пропущено: 25, відхилено: 3\n");
        assertThat(errors).content(UTF_8).startsWith("place,cause").contains("1, рядок 4\",\"вказано рік 1024");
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
