package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.banktables.BankTables;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.SampleCompany;

class BankTablesFileTest {
    @TempDir
    Path folder;

    private static final String BUILT_IN =
            CommandResult.run("rules", "--bank-tables").out();

    private Path rulesWith(String tables) throws IOException {
        Files.writeString(folder.resolve("tables.txt"), tables);
        return Files.writeString(folder.resolve("our.rules"), "class.nbu_351.tables = tables.txt");
    }

    private JsonNode assess(Object... flags) throws IOException {
        Path filings = DemoFilingsFile.write(
                folder.resolve("filings.jsonl"),
                Stream.of(SampleCompany.annual().sent()));
        return CommandResult.run(Stream.concat(Stream.of("assess", filings, "--format", "jsonl"), Stream.of(flags))
                        .toArray())
                .events()
                .get(0);
    }

    @Test
    void changedTablesChangeTheClassAndTheVersionAndTheirSpellingDoesNot() throws IOException {
        String retyped = "\uFEFF"
                + BUILT_IN.replaceAll("(?<=[0-9])\\.(?=[0-9])", ",")
                        .replace(" -", "\t−")
                        .replace("\n", " \r\n");
        assertThat(assess("--rules", rulesWith(retyped))).isEqualTo(assess());
        JsonNode changed = assess("--rules", rulesWith(BUILT_IN.replace("intercept 2.01\n", "intercept 1.01\n")));
        assertThat(changed.at("/classes/nbu_351/score").asDouble()).isEqualTo(2.412454);
        assertThat(changed.at("/classes/nbu_351/code").asText()).isEqualTo("4");
        assertThat(changed.get("rules_version").asText()).isNotEqualTo(RuleCatalogue.DEFAULTS.version());
        Path printed = Files.writeString(
                folder.resolve("printed.rules"),
                CommandResult.run("rules", "--rules", folder.resolve("our.rules"))
                        .out());
        assertThat(assess("--rules", printed)).isEqualTo(changed);
    }

    @Test
    void theTablesAreStoredWithAPartitionsRules() {
        Rules own =
                RuleCatalogue.rules(Map.of(BankTables.RULE, BUILT_IN.replace("edition 2026-09-05", "edition 2027")));
        assertThat(StoredRules.decode(StoredRules.of(own, true).encode())
                        .rebuilt()
                        .orElseThrow()
                        .bankTables())
                .isEqualTo(own.bankTables());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            intercept 2.855     | intercept 2.8x      | line 14: "2.8x" is not a number
            floors 4.19 3.66    | floors 3.66 4.19    | line 15: the floors must descend
            floors 4.19         | floors              | line 15: 'floors' has 7 numbers, and needs 8
            pd_to 0.7           | pd_to 0.4           | line 17: 0.4 is outside 0.5 to 100
            ratio 2 0.334       | ratio 24 0.334      | line 18: a ratio's number is from 1 to 23
            ratio 2 0.334       | ratio 5 0.334       | line 21: the model has ratio 5 already
            cuts 17.1 26.4      | cuts 26.4 26.4      | line 19: the cuts must ascend
            points 0.494        | points              | line 20: 'points' has 3 numbers, and needs 4
            points 0.494        | point 0.494         | line 20: 'points' should come here, not "point"
            model large G       | model large GA      | large A has a model already
            model large G       | model large Г       | the Latin letters of KVED sections
            model small other   | model small H       | there is no 'model small other'
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String words) throws IOException {
        CommandResult result = CommandResult.run("rules", "--rules", rulesWith(BUILT_IN.replace(right, wrong)));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("our.rules: class.nbu_351.tables: ", "tables.txt: ", words);
    }
}
