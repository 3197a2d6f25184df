package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.report.ModelScoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Scores one model from factors that the user has worked out. */
@Command(name = "score", description = "Scores one bankruptcy model from given factors. The first line is the score.")
public final class ScoreCommand implements Subcommand {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]{1,18}([.,][0-9]{0,30})?|[.,][0-9]{1,30})([eE][-+]?[0-9]{1,2})?");

    @Parameters(index = "0", paramLabel = "MODEL", description = "Its id, such as altman_1983.")
    String id;

    @Parameters(
            index = "1..*",
            paramLabel = "FACTOR",
            description = "In the model's order; give none to have them listed. A comma is a decimal comma.")
    List<String> factors = new ArrayList<>();

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) {
        BankruptcyModel model = BankruptcyModels.named(
                        id.toLowerCase(Locale.ROOT).replace('-', '_'))
                .orElseThrow(() -> new UsageException(SafeText.quote(id) + " is not a model; they are "
                        + BankruptcyModels.ALL.stream().map(BankruptcyModel::id).collect(joining(", "))));
        List<Double> values =
                IntStream.range(0, factors.size()).mapToObj(this::factor).toList();
        if (factors.size() != model.factors().size()) {
            String wanted = model.factors().stream()
                    .map(factor -> factor.id() + " = " + factor.formula().codes())
                    .collect(joining("; "));
            throw new UsageException(model.id() + " takes " + model.factors().size() + " factors, not " + factors.size()
                    + ": " + wanted);
        }
        context.terminal().print(ModelScoreText.of(model.of(values, rules.load()), lang.language));
        return ExitCode.OK;
    }

    private double factor(int index) {
        String text = factors.get(index).replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new UsageException(
                    "factor " + (index + 1) + " is " + SafeText.quote(text) + ", not a number such as -0.25");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }
}
