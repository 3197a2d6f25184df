package org.solvencywatch.analysis.models;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.formula.Logistic;
import org.solvencywatch.analysis.formula.NamedNumbers;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.rules.Scale;
import org.solvencywatch.analysis.words.Text;

/**
 * A bankruptcy model.
 *
 * @param formula the score in terms of the factors, for people
 * @param beside figures that are shown with it and are no part of its score
 * @param logistic whether the zones are set on the logistic of the score
 */
public record Model(
        String id,
        Text name,
        String origin,
        String limits,
        List<Figure> factors,
        List<Figure> beside,
        String formula,
        ToDoubleFunction<double[]> scoring,
        boolean logistic,
        Scale<Zone> zones) {

    public Score of(Accounts accounts) {
        NamedNumbers shown = new NamedNumbers(factors.size() + beside.size());
        double[] values = new double[factors.size()];
        boolean approximate = false;
        Gap gap = null;
        for (int i = 0; i < values.length; i++) {
            Figure factor = factors.get(i);
            Value value = factor.of(accounts);
            if (value.isKnown()) {
                values[i] = factor.unit().published(value.number());
                shown.add(factor.id(), values[i]);
                approximate |= value.isApproximate();
            } else if (gap == null) {
                gap = value.gap();
            }
        }
        for (Figure figure : beside) {
            Value value = figure.of(accounts);
            if (value.isKnown()) {
                shown.add(figure.id(), value.number());
            }
        }
        return gap == null
                ? score(values, shown, approximate, accounts.rules())
                : new Score(this, null, null, null, shown, approximate, gap);
    }

    /** From as many given factors as it has. */
    public Score of(List<Double> given, Rules rules) {
        NamedNumbers shown = new NamedNumbers(factors.size() + beside.size());
        double[] values = new double[factors.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = given.get(i);
            shown.add(factors.get(i).id(), values[i]);
        }
        return score(values, shown, false, rules);
    }

    private Score score(double[] values, Map<String, Double> shown, boolean approximate, Rules rules) {
        double score = scoring.applyAsDouble(values);
        Double probability = logistic ? Logistic.chance(score) : null;
        return new Score(
                this,
                score,
                probability,
                zones.stepOf(requireNonNullElse(probability, score), rules),
                shown,
                approximate,
                null);
    }
}
