package org.solvencywatch.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.models.Model;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.report.ScoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Scores one model from factors that the user has worked out. */
@Command(name = "score", description = "Scores one bankruptcy model from given factors. The first line is the score.")
final class ScoreCommand implements Action {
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
    LanguageOption words;

    @Override
    public int run(Main main) {
        Model model = Models.named(id.toLowerCase(Locale.ROOT).replace('-', '_'))
                .orElseThrow(() -> new WrongCall(Excerpt.of(id) + " is not a model; they are "
                        + Models.ALL.stream().map(Model::id).collect(joining(", "))));
        List<Double> values =
                IntStream.range(0, factors.size()).mapToObj(this::factor).toList();
        if (factors.size() != model.factors().size()) {
            String wanted = model.factors().stream()
                    .map(factor -> factor.id() + " = " + factor.formula().codes())
                    .collect(joining("; "));
            throw new WrongCall(model.id() + " takes " + model.factors().size() + " factors, not " + factors.size()
                    + ": " + wanted);
        }
        main.terminal.print(ScoreText.of(model.of(values, rules.load()), words.language));
        return Exit.OK;
    }

    private double factor(int index) {
        String text = factors.get(index).replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new WrongCall("factor " + (index + 1) + " is " + Excerpt.of(text) + ", not a number such as -0.25");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }
}
