package org.solvencywatch.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.cli.option.CompanyFilingsOptions;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.ReportFormatOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.files.YamlReader;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.report.plan.WhatIfJson;
import org.solvencywatch.report.plan.WhatIfText;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.valuation.plan.PlanRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Applies a recovery plan to a balance. */
@Command(
        name = "what-if",
        description = "Applies a recovery plan or a shock to a filed or given balance, and shows before and after.")
public final class WhatIfCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "PLAN", description = "A YAML or JSON file, such as docs/example-plan.yaml.")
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
        try {
            return apply(YamlReader.read(file), inForce, context);
        } catch (UnreadableException e) {
            refusals.log(e);
        } catch (UnusableInputException e) {
            refusals.log(e.line, e.reason);
        }
        return ExitCode.SOME_REFUSED;
    }

    private int apply(YamlNode plan, Rules inForce, CommandContext context) throws UnusableInputException {
        OfflineHistories histories = new OfflineHistories();
        // Every company is kept, since a merger can name another.
        int code = paths.isEmpty()
                ? ExitCode.OK
                : ExitCode.of(filings.readInto(histories, paths, company -> true, context, lang.language)
                        .printSummary());
        YamlField keys = YamlField.of(plan);
        boolean namesItsOwn =
                keys.get("balance").isGiven() || keys.get("company_id").isGiven();
        WhatIfResult result = new PlanRunner(company -> histories.history(company, inForce), inForce)
                .run(plan, namesItsOwn || paths.isEmpty() ? null : filings.chosen(histories, inForce));
        CompanyId named = filings.named();
        if (named != null && !named.equals(result.company())) {
            throw new UsageException(
                    "company: " + named + " is not the plan's, which has its own balance or company_id");
        }
        context.terminal()
                .print(format.of(
                        () -> WhatIfText.of(result, lang.language), () -> WhatIfJson.of(result, lang.language)));
        return code;
    }
}
