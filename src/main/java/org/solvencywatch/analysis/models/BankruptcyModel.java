package org.solvencywatch.analysis.models;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * A bankruptcy model.
 *
 * @param formulaText the score in terms of the factors, for people
 * @param extras figures that are shown with it and are no part of its score
 * @param logistic whether the zones are set on the logistic of the score
 */
public record BankruptcyModel(
        String id,
        Text name,
        String origin,
        String caveats,
        List<NamedFormula> factors,
        List<NamedFormula> extras,
        Text formulaText,
        ToDoubleFunction<double[]> scoring,
        boolean logistic,
        ThresholdScale<ModelZone> zones) {

    /** In English, for the reference page. */
    public String formula() {
        return formulaText.in(Language.EN);
    }

    public ModelScore of(PeriodAccounts accounts) {
        ArrayNumberMap published = new ArrayNumberMap(factors.size() + extras.size());
        double[] values = new double[factors.size()];
        boolean approximate = false;
        MissingReason missing = null;
        for (int i = 0; i < values.length; i++) {
            NamedFormula factor = factors.get(i);
            FormulaValue value = factor.of(accounts);
            if (value.isKnown()) {
                values[i] = factor.unit().published(value.number());
                published.add(factor.id(), values[i]);
                approximate |= value.isApproximate();
            } else if (missing == null) {
                missing = value.missing();
            }
        }
        for (NamedFormula figure : extras) {
            FormulaValue value = figure.of(accounts);
            if (value.isKnown()) {
                published.add(figure.id(), value.number());
            }
        }
        return missing == null
                ? score(values, published, approximate, accounts.rules())
                : new ModelScore(this, null, null, null, published, approximate, missing);
    }

    /** Scores given factors, one for each of the model's. */
    public ModelScore of(List<Double> given, Rules rules) {
        ArrayNumberMap published = new ArrayNumberMap(factors.size() + extras.size());
        double[] values = new double[factors.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = given.get(i);
            published.add(factors.get(i).id(), values[i]);
        }
        return score(values, published, false, rules);
    }

    private ModelScore score(double[] values, Map<String, Double> published, boolean approximate, Rules rules) {
        double score = scoring.applyAsDouble(values);
        Double probability = logistic ? LogisticFunction.probability(score) : null;
        ModelZone zone = zones.stepOf(requireNonNullElse(probability, score), rules);
        return new ModelScore(this, score, probability, zone, published, approximate, null);
    }
}
