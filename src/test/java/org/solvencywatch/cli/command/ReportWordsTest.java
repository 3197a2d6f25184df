package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;

/** Text reports are for people: no codes in either language, and no English in Ukrainian. */
class ReportWordsTest {
    private static final Pattern LATIN_WORD = Pattern.compile("(?<![\\w-])[A-Za-z]{2,}\\b");
    private static final Pattern CODE = Pattern.compile("\\b([A-Z]{3,}|\\w*[A-Za-z]_\\w+)\\b");
    /** The rules' version, and a case file's key that the reader is asked for. */
    private static final Pattern VERBATIM = Pattern.compile("(?m)(Rules|Правила):\\s+\\S+$|['«][a-z_.]+['»]");

    private static final Set<String> IN_BOTH = Set.of("AUC", "II", "III");
    private static final Set<String> IN_ENGLISH =
            Set.of("CAPM", "CODE", "EBIT", "EDRPOU", "IRR", "KVED", "NPV", "UAH", "WACC");

    @TempDir
    static Path folder;

    private static Path economy;
    private static Path faulty;
    private static Path country;
    private static Path cases;
    private static Path valuation;

    @BeforeAll
    static void writeTheInputs() throws IOException {
        economy = DemoFilingsFile.write(folder);
        faulty = write(
                "faulty.csv",
                "edrpou,year,kved,1165,1195,1300,1420,1615,1900,2000,2050,2355,"
                        + Stream.of(Fact.values()).map(Fact::key).collect(joining(",")),
                "1,2023,64.19,9,50,70,-30,90,61,10,-20,10" + ",1".repeat(Fact.values().length),
                "1,2024,64.19,5,,70,-40,99,,10,20,10" + ",7".repeat(Fact.values().length),
                "2,2024,,0,,,,,,10,20,10" + ",".repeat(Fact.values().length));
        country = write(
                "country.csv",
                "edrpou,year,kved,1010,1165,1420,1615,2000,2350",
                IntStream.rangeClosed(1, 200)
                        .mapToObj(i ->
                                i + ",2022,10.71,500," + i + "," + (500 - 4 * i) + "," + 5 * i + ",900," + (90 - i))
                        .collect(joining("\n")));
        cases = write(
                "cases.csv",
                "edrpou,date",
                IntStream.range(0, 30)
                        .mapToObj(i -> (200 - 3 * i) + (i % 2 == 0 ? ",2023-06-30" : ",2024-06-30"))
                        .collect(joining("\n")));
        valuation = write(
                "case.yaml",
                Files.readString(Path.of("docs/example-case.yaml"))
                        .replaceAll("(?m)^name:.*", "name: Пекарня")
                        .replace("guarding:", "охорона:")
                        .replace("severance:", "допомога:")
                        .replace("wages:", "зарплата:")
                        .replace("taxes:", "податки:")
                        .replace("bank:", "банк:")
                        .replace("ovens:", "печі:")
                        .replace("mixers:", "мішалки:")
                        .replace("walls:", "стіни:")
                        .replace("roof:", "дах:")
                        .replace("suppliers:", "постачальники:"));
    }

    private static Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    static Stream<List<Object>> commands() throws IOException {
        Stream<List<Object>> fixed = Stream.of(
                List.of("assess", economy),
                List.of("assess", economy, "--alerts"),
                List.of("assess", economy, "--warnings"),
                List.of("assess", economy, "--rank", "--peers", "all"),
                List.of("assess", faulty),
                List.of("assess", faulty, "--rank"),
                List.of("assess", faulty, "--warnings"),
                List.of("assess", faulty, "--company", "1"),
                List.of("assess", faulty, "--company", "2"),
                List.of("value", valuation),
                List.of("value", write("bare.yaml", "rate: 20%"), faulty, "--company", "1"),
                List.of("value", write("wrong.yaml", "rate: 20", "plan: {flows: 5}", "dcf: {flows: [1]}")),
                List.of("backtest", country, "--outcomes", cases, "--as-of", "2022Q4", "--fit-form", "logistic"));
        Stream<List<Object>> companies =
                CommandResult.run("assess", economy, "--alerts", "--format", "jsonl").events().stream()
                        .map(alert -> alert.path("company_id").asText())
                        .distinct()
                        .limit(5)
                        .map(company -> List.of("assess", economy, "--company", company));
        Stream<List<Object>> scores = BankruptcyModels.ALL.stream()
                .map(model -> Stream.<Object>concat(
                                Stream.of("score", model.id()),
                                Collections.nCopies(model.factors().size(), "0.5").stream())
                        .toList());
        return Stream.of(fixed, companies, scores).flatMap(group -> group);
    }

    private static String printed(List<Object> command, String language) {
        CommandResult result = CommandResult.run(
                Stream.concat(command.stream(), Stream.of("--lang", language)).toArray());
        assertThat(result.out()).as(result.err()).isNotEmpty();
        return result.out();
    }

    private static List<String> found(Pattern pattern, String report) {
        // A mistake in a case file is reported under its key.
        String words = VERBATIM.matcher(report).replaceAll("").replaceAll(": (rate|plan\\.flows):", ":");
        return pattern.matcher(words)
                .results()
                .map(MatchResult::group)
                .filter(word -> !IN_BOTH.contains(word))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aUkrainianReportHasNoEnglishAndNoCodes(List<Object> command) {
        String report = printed(command, "uk");

        assertThat(found(LATIN_WORD, report)).isEmpty();
        assertThat(found(CODE, report)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anEnglishReportHasNoCodes(List<Object> command) {
        assertThat(found(CODE, printed(command, "en")))
                .filteredOn(word -> !IN_ENGLISH.contains(word))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anIndicatorIsNamedWhereItFirstAppears(List<Object> command) {
        String report = printed(command, "en").replaceAll("\\s+", " ");

        assertThat(List.of("et liquid funds (Пп", "urrent ratio (Кп", "wn working capital ratio (Кз"))
                .allSatisfy(name -> {
                    int first = report.indexOf(name.substring(name.length() - 2));
                    assertThat(first < 0 || report.substring(0, first + 2).endsWith(name))
                            .as(name)
                            .isTrue();
                });
    }

    @Test
    void theListHasEqualDecimalsInItsColumnOfAmounts() throws IOException {
        Path two = write("two.csv", "edrpou,year,1165,1420,1615", "1,2024,10,3,7", "2,2024,10.25,2.25,8");

        assertThat(printed(List.of("assess", two), "en")).contains(" 3.00 ", " 2.25 ");
    }
}
