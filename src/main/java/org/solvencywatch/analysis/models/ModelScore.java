package org.solvencywatch.analysis.models;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * One model's score and zone for one period, or the reason why it has none.
 *
 * @param probability of failure, for a model that gives one
 * @param factors those that have a value, as {@code x1}, {@code x2} and so on
 */
public record ModelScore(
        BankruptcyModel model,
        @Nullable Double score,
        @Nullable Double probability,
        @Nullable ModelZone zone,
        Map<String, Double> factors,
        boolean approximate,
        @Nullable MissingReason missing) {
    public boolean isHighRisk() {
        return zone != null && zone.risk() == ModelRisk.HIGH;
    }

    /** The score rounded, with enough decimals not to look equal to a zone's boundary. */
    public Text format(Rules rules) {
        if (score == null) {
            return NumberText.NO_VALUE;
        }
        return score == Math.rint(score)
                ? NumberText.of(score)
                : FormulaUnit.RATIO.format(score, rules.numbers(model.zones().cuts()));
    }
}
