package org.solvencywatch.analysis.classification;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * One of the seven scored ratios of the borrower's scorecard.
 *
 * @param points by step, from the lowest values up
 * @param precondition where this is not positive the criterion earns nothing; null for none
 */
record BorrowerCriterion(
        String id,
        Formula formula,
        List<Integer> points,
        @Nullable Formula precondition) {
    private static final Formula SHORT_DEBT = Ratios.formula("current_liabilities");
    private static final Set<String> LIQUIDITY = Set.of("absolute_liquidity", "quick_liquidity", "current_liquidity");

    static final List<BorrowerCriterion> ALL = List.of(
            of("absolute_liquidity", "absolute_liquidity", null, 0, 50, 75),
            of("quick_liquidity", "quick_to_short_debt", null, 0, 50, 75, 100),
            of("current_liquidity", "kp", null, 0, 25, 50, 75),
            of("autonomy", "autonomy", "equity", 0, 25, 50),
            of("debt_to_equity", "financial_risk", null, 75, 50, 25, 0),
            of("working_capital_share", "working_capital / current_assets", null, 0, 25, 50, 75),
            of("equity_mobility", "equity_mobility", "own_working_capital", 25, 50, 75));

    private static BorrowerCriterion of(String id, String formula, @Nullable String precondition, Integer... points) {
        return new BorrowerCriterion(
                id,
                Ratios.formula(formula),
                List.of(points),
                precondition == null ? null : Ratios.formula(precondition));
    }

    ThresholdScale<Integer> scaleFor(BorrowerIndustry industry) {
        Rule cuts = Rule.cuts(
                "class.borrower." + industry.key() + "." + id,
                industry.cuts(ALL.indexOf(this)),
                "Where its points change: "
                        + points.stream().map(String::valueOf).collect(joining(", ")));
        return points.get(0) < points.get(1)
                ? ThresholdScale.higherIsBetter(cuts, points)
                : ThresholdScale.lowerIsBetter(cuts, points);
    }

    int earnedBy(PeriodAccounts accounts, ThresholdScale<Integer> scale) {
        if (precondition != null && !precondition.of(accounts).is(Comparison.ABOVE, 0)) {
            return 0;
        }
        FormulaValue value = formula.of(accounts);
        if (value.isKnown()) {
            return scale.stepOf(value.number(), accounts.rules());
        }
        // With no current liabilities a liquidity ratio has no value, but its norm is met, as in the levels' tests.
        return LIQUIDITY.contains(id) && SHORT_DEBT.of(accounts).number() == 0 ? points.get(points.size() - 1) : 0;
    }
}
