package org.solvencywatch.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.backtest.Backtest;
import org.solvencywatch.backtest.BacktestJson;
import org.solvencywatch.backtest.BacktestPage;
import org.solvencywatch.backtest.BacktestText;
import org.solvencywatch.backtest.Cohort;
import org.solvencywatch.backtest.Outcomes;
import org.solvencywatch.files.CourtCase;
import org.solvencywatch.files.OutcomeTable;
import org.solvencywatch.files.Remarks;
import org.solvencywatch.files.Unreadable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;
import org.solvencywatch.state.Archive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the analysis against what happened. */
@Command(
        name = "backtest",
        description = "Tells how well the levels, models, signals and the priority foretold court cases.")
final class BacktestCommand implements Action {
    private static final int KINDS_NAMED = 8;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders of filings.")
    List<Path> paths;

    @Option(
            names = "--outcomes",
            paramLabel = "CSV",
            description = "The court cases: edrpou, date and, if you like, kind. Required.")
    @Nullable
    Path outcomes;

    @Option(
            names = "--as-of",
            paramLabel = "PERIOD",
            converter = PeriodFlag.class,
            description = "The period to judge from, such as 2022Q4. Required.")
    @Nullable
    Period asOf;

    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "The last day on which cases count; else that of the latest one.")
    @Nullable
    LocalDate until;

    @Option(
            names = "--case-kinds",
            paramLabel = "KINDS",
            description = "The kinds that count as a case, with commas between.")
    String kinds = "case_opened";

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the report, with its curves, as a page.")
    @Nullable
    Path html;

    @Option(
            names = "--fit",
            paramLabel = "FILE",
            description = "Refit the priority on these outcomes, and write it for the rules to name.")
    @Nullable
    Path fit;

    @Mixin
    TableOptions tables;

    @Mixin
    ReportFormat format;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption words;

    @Override
    public int run(Main main) throws IOException {
        // Checked here, not by the parser, because they may come from the settings.
        if (outcomes == null || asOf == null) {
            throw new WrongCall("backtest needs outcomes and as-of; see 'solvency backtest --help'");
        }
        Period period = asOf;
        Rules inForce = rules.load();
        Intake.requireAny(paths);
        OutputFile page = OutputFile.of("html", html, filesBeside(fit));
        OutputFile model = OutputFile.of("fit", fit, filesBeside(html));
        Archive archive = new Archive();
        Intake intake = new Intake(
                new Intake.Order(paths, tables.hints(null), null),
                main.terminal,
                (sent, filing) -> archive.addUpTo(period, filing));
        Outcomes known = readOutcomes(outcomes, period, intake);
        intake.readAll();
        int code = intake.close();

        Backtest backtest = new Backtest(requireBothSorts(
                new Cohort(archive.companies(), company -> archive.dossier(company, inForce), known, inForce), period));
        if (model != null && !backtest.canFit()) {
            throw new WrongCall(
                    "fit: it takes " + Backtest.LEAST_CASES_TO_FIT + " companies with a case and as many without");
        }
        if (model != null) {
            model.write(backtest.modelFile(), main.terminal);
        }
        if (page != null) {
            page.write(BacktestPage.html(backtest, words.language), main.terminal);
        }
        main.terminal.print(
                format.of(() -> BacktestText.of(backtest, words.language), () -> BacktestJson.of(backtest)));
        return code;
    }

    private List<Path> filesBeside(@Nullable Path otherOutput) {
        return Stream.concat(paths.stream(), Stream.of(outcomes, rules.file, otherOutput))
                .filter(Objects::nonNull)
                .toList();
    }

    private Outcomes readOutcomes(Path file, Period period, Remarks remarks) {
        // The zone furthest ahead, so that no user's today is taken for the future.
        LocalDate today = LocalDate.now(ZoneOffset.ofHours(14));
        if (until != null && (!until.isAfter(period.lastDay()) || until.isAfter(today))) {
            throw new WrongCall("until: " + until + " is not between the end of " + period + " and today");
        }
        List<CourtCase> cases;
        try {
            cases = OutcomeTable.read(file, today, remarks);
        } catch (Unreadable e) {
            throw new WrongCall(file + ": " + e.getMessage());
        }
        Set<String> counted = Stream.of(kinds.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .collect(Collectors.toSet());
        LocalDate last = cases.stream()
                .map(CourtCase::date)
                .max(Comparator.naturalOrder())
                .orElse(period.lastDay());
        Outcomes known = new Outcomes(cases, counted, period, Objects.requireNonNullElse(until, last));
        String others = cases.stream()
                .map(CourtCase::kind)
                .filter(kind -> kind != null && !counted.contains(kind))
                .distinct()
                .limit(KINDS_NAMED)
                .map(Excerpt::of)
                .collect(joining(", "));
        if (!others.isEmpty()) {
            remarks.note(file.toString(), "case-kinds does not count some of its kinds, such as " + others);
        }
        if (known.cases() == 0) {
            throw new WrongCall(
                    file + ": no case that counts came after " + period + (until == null ? "" : " and by " + until));
        }
        return known;
    }

    private static Cohort requireBothSorts(Cohort cohort, Period period) {
        if (cohort.cases() == 0 || cohort.cases() == cohort.size()) {
            throw new WrongCall(
                    "nothing can be measured: of " + Numbers.count(cohort.size()) + " companies with a balance for "
                            + period + ", " + Numbers.count(cohort.cases()) + " have a case");
        }
        return cohort;
    }
}
