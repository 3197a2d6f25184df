package org.solvencywatch.analysis.priority.file;

import java.util.List;
import java.util.TreeMap;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.analysis.scoring.TreeNode;
import org.solvencywatch.i18n.Language;

/** Writes a priority model file in format 2, which reads back as an equal model. */
public final class ModelFileWriter {
    private final StringBuilder text = new StringBuilder("""
        # A priority model of Solvency Watch, written by `solvency backtest --fit`.
        # To use it, name it in the rules file: priority.model = <this file>
        # Four-digit numbers in formulas are line codes, and amounts are thousands of hryvnias.
        #
        """);

    private ModelFileWriter() {}

    /** {@code about} are lines of comment on how it was fitted. */
    public static String write(PriorityModel model, List<String> about) {
        ModelFileWriter out = new ModelFileWriter();
        about.forEach(line -> out.line("# " + line));
        out.line("\nformat = 2");
        out.line("form = " + (model.ranking() instanceof LinearModel ? "logistic" : "trees"));
        out.key("horizon_months", model.horizonMonths());
        if (model.twelveMonths() != null) {
            out.line("\n# Log-odds within twelve months = intercept + slope * log-odds within the horizon.");
            out.key("twelve_months.intercept", model.twelveMonths().intercept());
            out.key("twelve_months.slope", model.twelveMonths().slope());
        }
        if (model.highPriority() != null) {
            out.line("\n# HIGH_PRIORITY is raised above this probability, which 1% of the companies exceeded.");
            out.key("high_priority", model.highPriority());
        }
        if (model.ranking() instanceof LinearModel linear) {
            out.linear(linear);
        } else {
            out.trees((BoostedTrees) model.ranking());
        }
        out.line("\nend");
        return out.text.toString();
    }

    private void linear(LinearModel model) {
        line("\n# Log-odds = intercept + the sum of weight * (factor - typical), over the factors that are known.");
        key("intercept", model.intercept());
        for (int i = 0; i < model.inputs().size(); i++) {
            LogOddsModel.Input input = model.inputs().get(i);
            LinearFactor linear = LinearFactor.named(input.factor());
            describe(linear.factor(), linear.formula());
            key(input.factor() + ".weight", model.weights().get(i));
            key(input.factor() + ".typical", input.typical());
        }
    }

    private void trees(BoostedTrees model) {
        line("\n# Log-odds = base + the activity's effect + what each tree adds. An unknown factor counts as typical.");
        key("base", model.base());
        for (LogOddsModel.Input input : model.inputs()) {
            PriorityFactor factor = PriorityFactors.named(input.factor());
            describe(factor, factor.formula());
            key(input.factor() + ".typical", input.typical());
        }
        line("\n# Effects by KVED class. A class that is not listed has none.");
        new TreeMap<>(model.activities()).forEach((code, effect) -> key(PriorityFactors.ACTIVITY + "." + code, effect));
        for (int i = 0; i < model.trees().size(); i++) {
            line("\ntree " + (i + 1));
            node(model, model.trees().get(i), 0, "");
        }
    }

    private void node(BoostedTrees model, TreeNode node, int id, String indent) {
        if (node instanceof TreeNode.Split split) {
            int otherwise = id + 1 + split.below().size();
            line(indent + id + ": if " + model.inputs().get(split.input()).factor() + " < "
                    + ModelNumberCodec.formatThreshold(split.threshold()) + " then " + (id + 1) + " else " + otherwise);
            node(model, split.below(), id + 1, indent + "  ");
            node(model, split.otherwise(), otherwise, indent + "  ");
        } else {
            line(indent + id + ": add " + ModelNumberCodec.format(((TreeNode.Leaf) node).logOdds()));
        }
    }

    private void describe(PriorityFactor factor, String formula) {
        line("\n# " + factor.name().capitalised().in(Language.EN) + "\n# " + formula);
    }

    private void key(String key, double value) {
        line(key + " = " + ModelNumberCodec.format(value));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
