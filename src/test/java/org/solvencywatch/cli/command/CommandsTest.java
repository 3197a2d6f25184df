package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.TestJson;

class CommandsTest {
    @TempDir
    Path folder;

    private Path critical;

    @BeforeEach
    void writeAFiling() throws IOException {
        critical = DemoFilingsFile.write(
                folder.resolve("critical.jsonl"),
                Stream.of(report("2025Q1")
                        .named("\u001b[2JВерба", null)
                        .closing(WEAK)
                        .opening(SHORT)
                        .sent()));
    }

    @Test
    void assessPrintsTheFiguresTheirNormsAndTheDecidingTest() {
        CommandResult result = CommandResult.run("assess", critical);
        assertThat(result.code()).isZero();
        assertThat(result.out())
                .contains(
                        "Risk status as of 2025Q1: Critical insolvency",
                        "Верба",
                        "Signs of critical insolvency",
                        RuleCatalogue.DEFAULTS.version())
                .containsPattern("Current ratio \\(Кп\\) = 1195 / 1695 +1.050 +norm ≥ 1.5 +not met")
                .doesNotContain("\u001b");
        assertThat(result.err()).isEqualTo("1 filing read, 0 passed over, 0 refused\n");
    }

    @Test
    void refusedInputExitsWithOneAndTheRestIsAssessed() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.csv"), "edrpou,year,quarter,1195\n7,2025,5,1\n");
        CommandResult result = CommandResult.run("assess", "--format", "jsonl", bad, critical);
        assertThat(result.code()).isEqualTo(1);
        assertThat(TestJson.fields(TestJson.lines(result.out()), "level")).containsExactly("CRITICAL");
        assertThat(result.err()).contains("bad.csv line 2: refused: quarter is 5", "1 refused");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asess x                                             | unknown argument "asess"
            assess                                              | Missing required parameter
            assess no-such-file                                 | no-such-file: no such file
            assess --format pdf x                               | --format
            tail filings                                        | is not alerts
            run --http-port 70000                               | not a port
            run --partitions 0                                  | partitions
            run --bootstrap-servers 127.0.0.1:1                 | needs registry-url
            run --topic-prefix a/b                              | topic-prefix
            run --kafka-property linger.ms=soon                 | kafka.linger.ms
            run --registry-url localhost:8081                   | registry-url
            run --registry-user risk                            | go together
            run --registry-url http://127.0.0.1:1,127.0.0.1:2   | several with commas between
            run --registry-oauth-url https://127.0.0.1:1        | go together
            run --registry-token t --registry-oauth-scopes read | give only one of
            run --registry-token токен                          | one word of Latin letters
            run --registry-error-wait -1                        | is negative
            run --overdue-wait 0                                | overdue-wait
            tail alerts --format csv                            | table or jsonl
            assess --alerts --rank x                            | do not go together
            assess --lang de x                                  | --lang
            score altman 1                                      | is not a model; they are altman_1968,
            score two_factor 1                                  | takes 2 factors, not 1: x1 = 1195 / 1695
            score two_factor 1 NaN                              | factor 2 is "NaN"
            demo --companies 0                                  | companies
            """)
    void aWrongCallExitsWithTwoAndOneLine(String args, String words) {
        CommandResult result = CommandResult.of(
                Map.of("SOLVENCY_DATA_DIR", folder.resolve("data").toString()), (Object[]) args.split(" ", -1));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(words);
        assertThat(result.out()).isEmpty();
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aFlagBeatsAVariableWhichBeatsTheFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("settings"), "\uFEFFformat = jsonl\r\nalerts = true\r\nhttp-port = 1\r\n");
        assertThat(CommandResult.run("assess", "--settings", file, critical).out())
                .startsWith("{\"alert_id\"");
        assertThat(CommandResult.run("--settings", file, "assess", "--alerts", "--", critical)
                        .out())
                .startsWith("{\"alert_id\"");
        Map<String, String> environment = Map.of("SOLVENCY_SETTINGS", file.toString(), "SOLVENCY_FORMAT", "table");
        assertThat(CommandResult.of(environment, "assess", critical).out()).contains("2025Q1  Signs found: ");
        assertThat(CommandResult.of(environment, "assess", "--format", "jsonl", "--alerts=false", critical)
                        .out())
                .startsWith("{\"company_id\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --settings | http-prot = 1                         | http-prot: unknown key
            --settings | http-port = eighty                    | http-port: Invalid value
            --settings | partitions = 1\\npartitions = 2        | partitions: the key comes twice
            --rules    | level.coverge = 2                     | level.coverge: unknown key
            --rules    | level.coverage = high                 | level.coverage: "high" is not a number
            """)
    void aBadFileStopsTheStartWithTheKeyAndTheCause(String flag, String content, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.properties"), content.replace("\\n", "\n"));
        CommandResult result = CommandResult.run("run", flag, file, "--data-dir", folder.resolve("data"));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("bad.properties: " + words);
    }

    @Test
    void theRulesCommandPrintsAFileThatCanBeEditedAndUsed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rules"),
                CommandResult.run("rules").out().replace("level.coverage = 1.5", "level.coverage = 1.02"));
        JsonNode assessment = CommandResult.run("assess", "--rules", file, "--format", "jsonl", critical)
                .events()
                .get(0);
        assertThat(assessment.get("level").asText()).isEqualTo("CURRENT");
        assertThat(CommandResult.run("rules", "--rules", file).out())
                .startsWith("# rules_version " + assessment.get("rules_version").asText());
    }

    @Test
    void secretsStayOutOfErrors() throws IOException {
        String nowhere = "127.0.0.1:" + LoopbackPorts.freePort(0);
        List<CommandResult> results = List.of(
                CommandResult.run("ingest", "--registry-url", "http://risk:hunter2@" + nowhere, critical),
                CommandResult.run("ingest", "--registry-url", "http://risk:hunter2@bad host", critical),
                CommandResult.run("run", "--registry-pasword", "hunter2"),
                CommandResult.run("run", "--registry-pasword=hunter2"),
                CommandResult.run("run", "--kafka-property", "hunter2"),
                CommandResult.run(
                        "tail",
                        "alerts",
                        "--log-level",
                        "debug",
                        "--bootstrap-servers",
                        nowhere,
                        "--kafka-property",
                        "security.protocol=SASL_PLAINTEXT",
                        "--kafka-property",
                        "sasl.jaas.config=a.Module required username=\"risk\" password hunter2 hunter2;",
                        "--kafka-property",
                        "sasl.mechanism=PLAIN"),
                CommandResult.run(
                        "tail",
                        "alerts",
                        "--bootstrap-servers",
                        nowhere,
                        "--kafka-property",
                        "security.protocol=SASL_PLAINTEXT",
                        "--kafka-property",
                        "sasl.jaas.config=a.Module required hunter2;"));
        assertThat(results).allSatisfy(result -> {
            assertThat(result.code()).isGreaterThan(1);
            assertThat(result.err()).contains("solvency: ").doesNotContain("hunter2");
        });
    }

    @Test
    void theCataloguePageIsNotStale() throws IOException {
        assertThat(Files.readString(Path.of("docs/catalogue.md")))
                .as("run ./solvency catalogue > docs/catalogue.md")
                .isEqualTo(CommandResult.run("catalogue").out());
    }

    @Test
    void scorePrintsTheScoreFirstAndTakesNegativeFactorsAndDecimalCommas() {
        assertThat(CommandResult.run("score", "springate", "-0.5", "-0,1", "−1", ".5")
                        .out())
                .startsWith("-1.282\nSpringate. High risk");
        assertThat(CommandResult.run("score", "--lang", "uk", "beaver", "0,4").out())
                .startsWith("0.4\nБівер. Низький ризик");
    }

    @Test
    void theDocsNameEveryFlagReasonAndFault() throws IOException {
        String settings = Files.readString(Path.of("docs/settings.md"));
        for (String command : List.of(
                "demo",
                "run",
                "console",
                "ingest",
                "tail",
                "assess",
                "score",
                "rules",
                "backtest",
                "value",
                "topics")) {
            List<String> flags = Pattern.compile("--[a-z][-a-z]+")
                    .matcher(CommandResult.run(command, "--help").out())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(flags)
                    .hasSizeGreaterThan(3)
                    .allSatisfy(flag -> assertThat(settings).contains("`" + flag));
        }
        assertThat(Files.readString(Path.of("docs/events.md")))
                .contains(Stream.of(RejectionReason.values())
                        .map(RejectionReason::name)
                        .toList());
        assertThat(Files.readString(Path.of("docs/method.md")))
                .contains(Stream.of(QualityFault.Code.values())
                        .map(QualityFault.Code::name)
                        .toList());
    }
}
