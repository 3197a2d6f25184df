package org.solvencywatch.cli.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.cli.option.CompanyFilingsOptions;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.ReportFormatOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.files.YamlReader;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.valuation.Valuation;
import org.solvencywatch.valuation.ValuationJson;
import org.solvencywatch.valuation.ValuationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    CompanyFilingsOptions filings;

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
        YamlRefusalLogger refusals = new YamlRefusalLogger(file, lang.language, context.terminal());
        YamlNode content;
        try {
            content = YamlReader.read(file);
        } catch (UnreadableException e) {
            refusals.log(e);
            return ExitCode.SOME_REFUSED;
        }
        OfflineHistories histories = new OfflineHistories();
        int code = ExitCode.OK;
        Assessment filed = null;
        if (!paths.isEmpty()) {
            CompanyId only = filings.named();
            code = ExitCode.of(filings.readInto(
                            histories, paths, company -> only == null || only.equals(company), context, lang.language)
                    .printSummary());
            AssessedHistory history = histories.history(filings.chosen(histories, inForce), inForce);
            filed = history.assess(requireNonNull(history.latestWithBalance()));
        }
        Valuation valuation = new Valuation(content, filed);
        valuation.mistakes().forEach(each -> refusals.log(each.line(), each.cause()));
        context.terminal()
                .print(format.of(
                        () -> ValuationText.of(valuation, lang.language),
                        () -> ValuationJson.of(valuation, lang.language)));
        if (!valuation.hasResults()) {
            Text none = Text.of("{}: no method could be worked out", "{}: жоден метод не розраховано", file);
            context.terminal().log(SafeText.oneLine(none.in(lang.language)));
        }
        return valuation.mistakes().isEmpty() && valuation.hasResults() ? code : ExitCode.SOME_REFUSED;
    }
}
