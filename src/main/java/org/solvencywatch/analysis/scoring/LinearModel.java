package org.solvencywatch.analysis.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A logistic regression: log-odds = intercept + Σ weight × (value − typical). It ignores the activity. */
public record LinearModel(double intercept, List<Input> inputs, List<Double> weights) implements LogOddsModel {
    @Override
    public Explanation explain(double[] values, @Nullable String activity) {
        double[] effects = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                // Adding zero turns a negative zero into the ordinary one.
                effects[i] = weights.get(i) * (values[i] - inputs.get(i).typical()) + 0.0;
            }
        }
        double logOdds = intercept;
        // The order of a sum decides its last digit, and a model file must keep giving the same chances.
        for (int i : EffectOrder.strongestFirst(effects)) {
            logOdds += effects[i];
        }
        return new Explanation(logOdds, intercept, effects, 0);
    }
}
