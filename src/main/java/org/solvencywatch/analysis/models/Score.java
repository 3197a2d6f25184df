package org.solvencywatch.analysis.models;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;

/**
 * What a model says of one period: a score and its zone, or else a gap.
 *
 * @param probability of failure, for a model that gives one
 * @param factors those that have a value, as {@code x1}, {@code x2} and so on
 */
public record Score(
        Model model,
        @Nullable Double score,
        @Nullable Double probability,
        @Nullable Zone zone,
        Map<String, Double> factors,
        boolean approximate,
        @Nullable Gap gap) {
    public boolean saysHighRisk() {
        return zone != null && zone.risk() == Risk.HIGH;
    }

    /** Rounded, but never onto a cut that it is not on. */
    public Text shown(Rules rules) {
        if (score == null) {
            return Numbers.NO_VALUE;
        }
        return score == Math.rint(score)
                ? Numbers.of(score)
                : Unit.RATIO.shown(score, rules.numbers(model.zones().cuts()));
    }
}
