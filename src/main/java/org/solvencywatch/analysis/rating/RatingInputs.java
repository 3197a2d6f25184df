package org.solvencywatch.analysis.rating;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** One company's known rating indicators by id, and their growth over a positive value of a year ago. */
public record RatingInputs(Map<String, Double> levels, Map<String, Double> growth) {
    public static final RatingInputs UNRATED = new RatingInputs(Map.of(), Map.of());

    /** Empty without both a balance and an income statement. */
    public static Optional<RatingInputs> of(PeriodAccounts accounts) {
        if (accounts.balance() == null || accounts.flows() == null) {
            return Optional.empty();
        }
        Map<String, Double> levels = new HashMap<>();
        Map<String, Double> growth = new HashMap<>();
        PeriodAccounts comparable = accounts.comparedWith(accounts.yearAgo());
        for (PeerRating.Indicator indicator : PeerRating.INDICATORS) {
            FormulaValue level = indicator.formula().of(accounts);
            if (level.isKnown()) {
                levels.put(indicator.id(), level.number());
                FormulaValue now = indicator.formula().of(comparable);
                FormulaValue then = indicator.formula().of(comparable.yearAgo());
                if (now.isKnown() && then.is(Comparison.ABOVE, 0)) {
                    growth.put(indicator.id(), now.number() / then.number());
                }
            }
        }
        return Optional.of(new RatingInputs(Map.copyOf(levels), Map.copyOf(growth)));
    }
}
