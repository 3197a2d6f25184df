package org.solvencywatch.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestModels.FORMAT_1_TEXT;
import static org.solvencywatch.testing.TestModels.FORMAT_2_TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.CommandResult;

/** A priority model file as a user meets it: named by the rules, and checked by {@code solvency rules}. */
class ModelFileTest {
    private static final String HEAD = FORMAT_2_TEXT.substring(0, FORMAT_2_TEXT.indexOf("tree 1"));

    @TempDir
    Path folder;

    private CommandResult check() throws IOException {
        return CommandResult.run(
                "rules", "--rules", Files.writeString(folder.resolve("rules"), "priority.model = own.model"));
    }

    private CommandResult check(String model) throws IOException {
        Files.writeString(folder.resolve("own.model"), model);
        return check();
    }

    private String version(String model) throws IOException {
        CommandResult result = check(model);
        assertThat(result.code()).as(result.err()).isZero();
        return result.out().lines().findFirst().orElseThrow();
    }

    private static void assertRefused(CommandResult result, String words) {
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("own.model: " + words).hasLineCount(1);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            then 3 else 4   | then 0 else 4     | line 17: node 2 leads back to node 0, which could make a cycle
            then 3 else 4   | then 3 else 2     | line 17: node 2 leads back to node 2
            then 3 else 4   | then 3 else 3     | line 17: two branches lead to node 3
            then 3 else 4   | then 3 else 5     | line 17: this tree has no node 5
            then 3 else 4   | then 3 else -4    | line 17: "-4" is not the number of a node
            4: add 0.5      | 4: add 0.5;5: add 1 | line 20: no node leads to node 5
            4: add 0.5      | 5: add 0.5        | line 19: expected '4: if FACTOR
            4: add 0.5      | 4: add NaN        | line 19: add: "NaN" is not a plain number
            4: add 0.5      | 4: add 101        | line 19: add: "101" is not a plain number within ±100
            4: add 0.5      | 4: add 1.6        | line 17: the leaves under this node have the wrong sign: more of cash lowers
            1: add -0.5     | 1: add 0.6        | line 15: the leaves under this node have the wrong sign: more of liabilities raises
            if cash         | if luck           | line 17: unknown factor "luck"
            if cash         | if loans          | line 17: the factor loans needs the key loans.typical
            < 0.06          | < 0,06            | line 17: cash: "0,06" is not a plain number
            tree 2          | tree 3            | line 21: expected 'tree 2'
            end             | #                 | line 26: the file stops here without 'end'
            end             | end;tree 3        | line 27: nothing may follow 'end'
            format = 2      | format = 3        | line 2: expected 'format = 2', not "format = 3"
            form = trees    | form = forest     | line 3: form: it must be logistic or trees
            months = 24     | months = 0        | line 4: horizon_months: it must be a whole number
            months = 24     | months = 6        | line 6: twelve_months.slope: it needs a horizon of over 12
            slope = 1.1     | slope = -1        | line 6: twelve_months.slope: it must be above zero
            priority = 0.1  | priority = -0.1   | line 7: high_priority: it is a probability
            base = -4       | base -4           | line 8: expected 'key = value'
            base = -4       | base = 1;base = 2 | line 9: base: the key comes twice, first on line 8
            base = -4       | #                 | base: the key is missing
            cash.typical    | luck.typical      | line 10: luck.typical: unknown key
            activity.46.90  | activity.46       | line 12: activity.46: it must end in a KVED class
            """)
    void aDamagedFileIsRefusedWithItsLine(String good, String bad, String words) throws IOException {
        int at = FORMAT_2_TEXT.lastIndexOf(good);
        assertRefused(
                check(FORMAT_2_TEXT.substring(0, at)
                        + bad.replace(';', '\n')
                        + FORMAT_2_TEXT.substring(at + good.length())),
                words);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            cash.weight = .*   | cash.weight = 1      | line 31: cash.weight: it has the wrong sign
            intercept = -.*    | intercept = NaN      | line 12: intercept: "NaN" is not a plain number
            loans.typical = .* | #                    | loans.typical: the key is missing
            format = 1         | format = 7           | line 10: format: "7" is not one that this release reads
            format = 1         | format = 1;luck : 1  | line 11: luck: unknown key
            """)
    void soIsOneOfFormatOne(String good, String bad, String words) throws IOException {
        assertRefused(check(FORMAT_1_TEXT.replaceFirst(good, bad.replace(';', '\n'))), words);
    }

    @Test
    void aFileTooLargeOrTooDeepIsRefusedWhereItPassesTheLimit() throws IOException {
        assertRefused(check(stumps(20_001)), "line 40015: a model may have at most 20,000 nodes");
        assertThat(check(stumps(20_000)).code()).isZero();
        assertThat(check(stumps(1_000_000)).err()).containsPattern("own.model: line \\d+: the file goes on past 4 MiB");

        String chain = IntStream.range(0, 9_000)
                .mapToObj(i -> "%d: if cash < 1 then %d else %d\n%d: add 0\n"
                        .formatted(2 * i, 2 * i + 1, 2 * i + 2, 2 * i + 1))
                .collect(joining());
        assertRefused(
                check(HEAD + "tree 1\n" + chain + "18000: add 0\nend"),
                "line 47: a tree may be at most 16 questions deep");
    }

    private static String stumps(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "tree " + i + "\n0: add 0\n")
                .collect(joining("", HEAD, "end"));
    }

    @Test
    void aFileCutShortAnywhereIsRefused() throws IOException {
        for (int length = 0; length < FORMAT_2_TEXT.strip().length(); length += 7) {
            assertRefused(check(FORMAT_2_TEXT.substring(0, length)), "");
        }
    }

    @Test
    void howAFileIsSavedDoesNotChangeTheModelAndEveryNumberDoes() throws IOException {
        String version = version(FORMAT_2_TEXT);

        assertThat(version("\uFEFF"
                        + FORMAT_2_TEXT
                                .replace("  ", "\t")
                                .replace(" = ", "\u00a0= ")
                                .replace("\n", " \r\n")))
                .isEqualTo(version);
        for (String number : List.of("= 24", "= -1", "= 1.1", "ity = 0.1", "= -4", "= 400", "0.25", "0.06", "0.75")) {
            assertThat(version(FORMAT_2_TEXT.replace(number, number + "1")))
                    .as(number)
                    .isNotEqualTo(version);
        }
        Files.writeString(folder.resolve("own.model"), FORMAT_2_TEXT, UTF_16);
        assertRefused(check(), "line 1: the file is not in UTF-8");
    }
}
