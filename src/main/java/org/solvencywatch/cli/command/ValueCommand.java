package org.solvencywatch.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.PeriodConverter;
import org.solvencywatch.cli.option.ReportFormatOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.option.TableOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.files.YamlReader;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.valuation.Valuation;
import org.solvencywatch.valuation.ValuationJson;
import org.solvencywatch.valuation.ValuationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Values a company from a case file. */
@Command(
        name = "value",
        description = "Values a company, and what its creditors would get, by each method that a case file allows.")
public final class ValueCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "CASE", description = "A YAML or JSON file, such as docs/example-case.yaml.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "PATH", description = "The company's filings, to start from.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--company", paramLabel = "CODE", description = "Whose filings to use, where there are several.")
    @Nullable
    String company;

    @Option(
            names = "--as-of",
            paramLabel = "PERIOD",
            converter = PeriodConverter.class,
            description = "Use nothing filed for a later period.")
    @Nullable
    Period asOf;

    @Mixin
    TableOptions tables;

    @Mixin
    ReportFormatOption format;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) {
        Rules inForce = rules.load();
        InputPaths.requireAny(List.of(file));
        YamlNode content;
        try {
            content = YamlReader.read(file);
        } catch (UnreadableException e) {
            context.terminal().log(SafeText.oneLine(file + ": refused: " + e.getMessage()));
            return ExitCode.SOME_REFUSED;
        }
        OfflineHistories histories = new OfflineHistories();
        int code = paths.isEmpty() ? ExitCode.OK : read(histories, context);
        Valuation valuation = new Valuation(content, paths.isEmpty() ? null : latestBalance(histories, inForce));
        valuation
                .mistakes()
                .forEach(each -> log(
                        Text.of(
                                "{} line {}: refused: {}",
                                "{}, рядок {}: відхилено: {}",
                                file,
                                each.line(),
                                each.cause()),
                        context));
        context.terminal()
                .print(format.of(
                        () -> ValuationText.of(valuation, lang.language),
                        () -> ValuationJson.of(valuation, lang.language)));
        if (!valuation.hasResults()) {
            log(Text.of("{}: no method could be worked out", "{}: жоден метод не розраховано", file), context);
        }
        return valuation.mistakes().isEmpty() && valuation.hasResults() ? code : ExitCode.SOME_REFUSED;
    }

    private void log(Text words, CommandContext context) {
        context.terminal().log(SafeText.oneLine(words.in(lang.language)));
    }

    private int read(OfflineHistories histories, CommandContext context) {
        InputPaths.requireAny(paths);
        ReadOptions options = tables.readOptions(company);
        CompanyId only = options.company();
        FilingLoader loader = new FilingLoader(
                new FilingLoader.Request(paths, options, null, context.clock(), lang.language),
                context.terminal(),
                (sent, filing) -> {
                    if (only == null || only.equals(filing.company())) {
                        histories.addUpTo(Objects.requireNonNullElse(asOf, filing.period()), filing);
                    }
                });
        loader.readAll();
        return ExitCode.of(loader.printSummary());
    }

    private Assessment latestBalance(OfflineHistories histories, Rules inForce) {
        if (histories.companies().size() > 1) {
            throw new UsageException("the filings are of "
                    + NumberText.count(histories.companies().size()) + " companies; name one with --company");
        }
        return histories.companies().stream()
                .flatMap(only -> histories.history(only, inForce).assessAll().stream())
                .filter(each -> each.verdict() != null)
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new UsageException("the filings hold no balance"
                        + (company == null ? "" : " of " + company) + (asOf == null ? "" : " up to " + asOf)));
    }
}
