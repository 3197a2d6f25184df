package org.solvencywatch.analysis.rules;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;

/**
 * A fitted priority model: log-odds = intercept + Σ weight × (factor − typical).
 *
 * @param horizonMonths how long after the period's end the cases that it was fitted on were counted
 * @param weights by the id of the factor
 */
public record PriorityWeights(int horizonMonths, double intercept, Map<String, Weight> weights) {
    /** One factor's weight, and the value at which it has no effect. */
    public record Weight(double weight, double typical) {
        public double effectOf(double value) {
            // Adding zero turns a negative zero into the ordinary one.
            return weight * (value - typical) + 0.0;
        }
    }

    public Weight of(String factor) {
        return requireNonNull(weights.get(factor), factor);
    }

    /** The same for equal models, on any JDK. */
    String canonical() {
        StringBuilder text = new StringBuilder("priority=" + horizonMonths + " " + Double.toHexString(intercept));
        new TreeMap<>(weights)
                .forEach((factor, each) -> text.append(String.join(
                        " ", ";", factor, Double.toHexString(each.weight()), Double.toHexString(each.typical()))));
        return text.toString();
    }
}
