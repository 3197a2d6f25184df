package org.solvencywatch.analysis.models;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Scale;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;

/** Collects the declaration of a model, and ends with its zones. */
final class ModelDraft {
    private final String id;
    private final Text name;
    private final List<Figure> factors = new ArrayList<>();
    private final List<Figure> beside = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final StringBuilder formula = new StringBuilder();
    private @Nullable ToDoubleFunction<double[]> scoring;
    private String origin = "";
    private String limits = "";
    private double constant;
    private boolean logistic;

    ModelDraft(String id, String english, String ukrainian) {
        this.id = id;
        this.name = Text.of(english, ukrainian);
    }

    ModelDraft origin(String words) {
        origin = words;
        return this;
    }

    ModelDraft limits(String words) {
        limits = words;
        return this;
    }

    ModelDraft constant(double value) {
        constant = value;
        formula.append(signed(value));
        return this;
    }

    ModelDraft add(double weight, String factor) {
        return add(weight, Ratios.formula(factor));
    }

    ModelDraft add(double weight, Formula factor) {
        weights.add(weight);
        factor(Unit.RATIO, factor);
        formula.append(formula.isEmpty() ? signed(weight) : (weight < 0 ? " − " : " + ") + signed(Math.abs(weight)));
        formula.append(" x").append(factors.size());
        return this;
    }

    /** A factor of a model that is not a weighted sum. */
    ModelDraft amount(String factor) {
        factor(Unit.AMOUNT, Ratios.formula(factor));
        return this;
    }

    ModelDraft scoredAs(String words, ToDoubleFunction<double[]> function) {
        formula.append(words);
        scoring = function;
        return this;
    }

    ModelDraft beside(String figureId, String text) {
        Formula figure = Ratios.formula(text);
        beside.add(new Figure(figureId, figure.name(), Unit.RATIO, figure));
        return this;
    }

    ModelDraft logistic() {
        logistic = true;
        return this;
    }

    /** The zones run from the lowest scores up. A boundary belongs to the safer one. */
    Model zones(String cuts, Zone... zones) {
        Rule rule = Rule.cuts(
                "model." + id + ".zones", cuts, "Where its zones meet" + (logistic ? ", as probabilities" : ""));
        Scale<Zone> scale = zones[0].risk() == Risk.HIGH
                ? Scale.higherIsBetter(rule, List.of(zones))
                : Scale.lowerIsBetter(rule, List.of(zones));
        return new Model(
                id,
                name,
                origin,
                limits,
                List.copyOf(factors),
                List.copyOf(beside),
                formula.toString(),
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

    private void factor(Unit unit, Formula factor) {
        factors.add(new Figure("x" + (factors.size() + 1), Text.plain(factor.codes()), unit, factor));
    }

    private static String signed(double number) {
        return Numbers.of(number).in(Language.EN).replace('-', '−');
    }
}
