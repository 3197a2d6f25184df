package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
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
import org.solvencywatch.backtest.Backtest;
import org.solvencywatch.backtest.BacktestJson;
import org.solvencywatch.backtest.BacktestPage;
import org.solvencywatch.backtest.BacktestText;
import org.solvencywatch.backtest.Cohort;
import org.solvencywatch.backtest.CourtOutcomes;
import org.solvencywatch.backtest.ModelForm;
import org.solvencywatch.backtest.fit.XgboostLibrary;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.OutputFileOption;
import org.solvencywatch.cli.option.PeriodConverter;
import org.solvencywatch.cli.option.ReportFormatOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.option.TableOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.CourtCase;
import org.solvencywatch.files.CourtCaseReader;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.wire.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the analysis against what happened. */
@Command(
        name = "backtest",
        description = "Tells how well the levels, models, signals and the priority predicted bankruptcy proceedings.")
public final class BacktestCommand implements Subcommand {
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
            converter = PeriodConverter.class,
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

    @Option(
            names = "--fit-form",
            paramLabel = "FORM",
            description = "The form to refit: logistic or trees; else the one that cross-validates better.")
    @Nullable
    ModelForm form;

    @Mixin
    TableOptions tables;

    @Mixin
    ReportFormatOption format;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) throws IOException {
        // Checked here, not by the parser, because they may come from the settings.
        if (outcomes == null || asOf == null) {
            throw new UsageException("backtest needs outcomes and as-of; see 'solvency backtest --help'");
        }
        Period period = asOf;
        Rules inForce = rules.load();
        InputPaths.requireAny(paths);
        OutputFileOption page = OutputFileOption.of("html", html, filesBeside(fit));
        OutputFileOption model = OutputFileOption.of("fit", fit, filesBeside(html));
        List<ModelForm> forms = forms(context.terminal());
        OfflineHistories histories = new OfflineHistories();
        FilingLoader loader = new FilingLoader(
                new FilingLoader.Request(paths, tables.readOptions(null), null, context.clock(), lang.language),
                context.terminal(),
                (sent, filing) -> histories.addUpTo(period, filing));
        CourtOutcomes known = readOutcomes(outcomes, period, loader, context.clock());
        loader.readAll();
        int code = ExitCode.of(loader.printSummary());

        Cohort cohort = requireBothSorts(
                new Cohort(histories.companies(), company -> histories.history(company, inForce), known, inForce),
                period);
        if (model != null && !Backtest.canFit(cohort)) {
            throw new UsageException(
                    "fit: it takes " + Backtest.MIN_CASES_TO_FIT + " companies with a case and as many without");
        }
        Backtest backtest = new Backtest(cohort, forms);
        if (model != null) {
            model.write(backtest.modelFile(), context.terminal());
        }
        if (page != null) {
            page.write(BacktestPage.html(backtest, lang.language), context.terminal());
        }
        context.terminal()
                .print(format.of(() -> BacktestText.of(backtest, lang.language), () -> BacktestJson.of(backtest)));
        return code;
    }

    /** Checked before the filings are read, which can take minutes. */
    private List<ModelForm> forms(Terminal terminal) {
        Throwable failure = form == ModelForm.LOGISTIC ? null : XgboostLibrary.loadFailure();
        if (failure == null) {
            return form == null ? List.of(ModelForm.values()) : List.of(form);
        }
        String problem = "XGBoost's native library did not load ("
                + SafeText.oneLine(UnavailableException.rootCause(failure)) + "). " + XgboostLibrary.WHAT_TO_INSTALL;
        if (form == ModelForm.TREES) {
            throw new UnavailableException("trees cannot be fitted: " + problem);
        }
        terminal.log("Only the logistic form is refitted: " + problem);
        return List.of(ModelForm.LOGISTIC);
    }

    private List<Path> filesBeside(@Nullable Path otherOutput) {
        return Stream.concat(paths.stream(), Stream.of(outcomes, rules.file, otherOutput))
                .filter(Objects::nonNull)
                .toList();
    }

    private CourtOutcomes readOutcomes(Path file, Period period, ReadErrorSink remarks, Clock clock) {
        // The time zone furthest ahead, so that no user's today counts as the future.
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.ofHours(14));
        if (until != null && (!until.isAfter(period.lastDay()) || until.isAfter(today))) {
            throw new UsageException("until: " + until + " is not between the end of " + period + " and today");
        }
        List<CourtCase> cases;
        try {
            cases = CourtCaseReader.read(file, today, remarks);
        } catch (UnreadableException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
        Set<String> counted = Stream.of(kinds.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .collect(Collectors.toSet());
        LocalDate last = cases.stream()
                .map(CourtCase::date)
                .max(Comparator.naturalOrder())
                .orElse(period.lastDay());
        CourtOutcomes known = new CourtOutcomes(cases, counted, period, Objects.requireNonNullElse(until, last));
        String others = cases.stream()
                .map(CourtCase::kind)
                .filter(kind -> kind != null && !counted.contains(kind))
                .distinct()
                .limit(KINDS_NAMED)
                .map(SafeText::quote)
                .collect(joining(", "));
        if (!others.isEmpty()) {
            remarks.note(
                    PlaceText.file(file),
                    Text.of(
                            "case-kinds does not count some of its kinds, such as {}",
                            "параметр --case-kinds не враховує деяких видів справ, як-от {}",
                            others));
        }
        if (known.cases() == 0) {
            throw new UsageException(
                    file + ": no case that counts came after " + period + (until == null ? "" : " and by " + until));
        }
        return known;
    }

    private static Cohort requireBothSorts(Cohort cohort, Period period) {
        if (cohort.cases() == 0 || cohort.cases() == cohort.size()) {
            throw new UsageException(
                    "nothing can be measured: of " + NumberText.count(cohort.size()) + " companies with a balance for "
                            + period + ", " + NumberText.count(cohort.cases()) + " have a case");
        }
        return cohort;
    }
}
