package org.solvencywatch.analysis.models;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Builds a {@link BankruptcyModel}; {@link #zones} finishes it. */
final class ModelBuilder {
    private final String id;
    private final Text name;
    private final List<NamedFormula> factors = new ArrayList<>();
    private final List<NamedFormula> extras = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final List<Text> formula = new ArrayList<>();
    private @Nullable ToDoubleFunction<double[]> scoring;
    private String origin = "";
    private String caveats = "";
    private double constant;
    private boolean logistic;

    ModelBuilder(String id, String english, String ukrainian) {
        this.id = id;
        this.name = Text.of(english, ukrainian);
    }

    ModelBuilder origin(String words) {
        origin = words;
        return this;
    }

    ModelBuilder caveats(String words) {
        caveats = words;
        return this;
    }

    ModelBuilder constant(double value) {
        constant = value;
        formula.add(term(value));
        return this;
    }

    ModelBuilder add(double weight, String factor) {
        return add(weight, Ratios.formula(factor));
    }

    ModelBuilder add(double weight, Formula factor) {
        weights.add(weight);
        factor(FormulaUnit.RATIO, factor);
        formula.add(Text.plain("{} x{}", term(weight), factors.size()));
        return this;
    }

    /** A factor of a model that is not a weighted sum. */
    ModelBuilder amount(String factor) {
        factor(FormulaUnit.AMOUNT, Ratios.formula(factor));
        return this;
    }

    ModelBuilder scoredAs(Text words, ToDoubleFunction<double[]> function) {
        formula.add(words);
        scoring = function;
        return this;
    }

    ModelBuilder extra(String figureId, String text) {
        Formula figure = Ratios.formula(text);
        extras.add(new NamedFormula(figureId, figure.name(), FormulaUnit.RATIO, figure));
        return this;
    }

    ModelBuilder logistic() {
        logistic = true;
        return this;
    }

    /** The zones run from the lowest scores up. A boundary belongs to the safer one. */
    BankruptcyModel zones(String cuts, ModelZone... zones) {
        Rule rule = Rule.cuts(
                "model." + id + ".zones", cuts, "Where its zones meet" + (logistic ? ", as probabilities" : ""));
        ThresholdScale<ModelZone> scale = zones[0].risk() == ModelRisk.HIGH
                ? ThresholdScale.higherIsBetter(rule, List.of(zones))
                : ThresholdScale.lowerIsBetter(rule, List.of(zones));
        return new BankruptcyModel(
                id,
                name,
                origin,
                caveats,
                List.copyOf(factors),
                List.copyOf(extras),
                Text.join("", formula),
                requireNonNullElse(scoring, this::weightedSum),
                logistic,
                scale);
    }

    private double weightedSum(double[] values) {
        double sum = constant;
        for (int i = 0; i < values.length; i++) {
            sum += weights.get(i) * values[i];
        }
        return sum;
    }

    private void factor(FormulaUnit unit, Formula factor) {
        factors.add(new NamedFormula("x" + (factors.size() + 1), factor.name(), unit, factor));
    }

    /** A number with the sign that joins it to the terms before it. */
    private Text term(double number) {
        String sign = formula.isEmpty() ? (number < 0 ? "−" : "") : (number < 0 ? " − " : " + ");
        return Text.plain("{}{}", sign, NumberText.of(Math.abs(number)));
    }
}
