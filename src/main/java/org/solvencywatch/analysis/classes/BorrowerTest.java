package org.solvencywatch.analysis.classes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Scale;

/**
 * One of the seven tests of a borrower's balance.
 *
 * @param points by step, from the lowest values up
 * @param unless where this is not positive the test is not made, and earns nothing; null for no such condition
 */
record BorrowerTest(
        String id,
        Formula formula,
        List<Integer> points,
        @Nullable Formula unless) {
    private static final Formula SHORT_DEBT = Ratios.formula("current_liabilities");
    private static final Set<String> LIQUIDITY = Set.of("absolute_liquidity", "quick_liquidity", "current_liquidity");

    static final List<BorrowerTest> ALL = List.of(
            of("absolute_liquidity", "absolute_liquidity", null, 0, 50, 75),
            of("quick_liquidity", "quick_to_short_debt", null, 0, 50, 75, 100),
            of("current_liquidity", "kp", null, 0, 25, 50, 75),
            of("autonomy", "autonomy", "equity", 0, 25, 50),
            of("debt_to_equity", "financial_risk", null, 75, 50, 25, 0),
            of("working_capital_share", "working_capital / current_assets", null, 0, 25, 50, 75),
            of("equity_mobility", "equity_mobility", "own_working_capital", 25, 50, 75));

    private static BorrowerTest of(String id, String formula, @Nullable String unless, Integer... points) {
        return new BorrowerTest(
                id, Ratios.formula(formula), List.of(points), unless == null ? null : Ratios.formula(unless));
    }

    Scale<Integer> scaleFor(BorrowerIndustry industry) {
        Rule cuts = Rule.cuts(
                "class.borrower." + industry.key() + "." + id,
                industry.cuts(ALL.indexOf(this)),
                "Where its points change: "
                        + points.stream().map(String::valueOf).collect(joining(", ")));
        return points.get(0) < points.get(1) ? Scale.higherIsBetter(cuts, points) : Scale.lowerIsBetter(cuts, points);
    }

    int earnedBy(Accounts accounts, Scale<Integer> scale) {
        if (unless != null && !unless.of(accounts).is(Comparison.ABOVE, 0)) {
            return 0;
        }
        Value value = formula.of(accounts);
        if (value.isKnown()) {
            return scale.stepOf(value.number(), accounts.rules());
        }
        // Cross-multiplied, as the levels' tests are, every liquidity norm is met where nothing falls due.
        return LIQUIDITY.contains(id) && SHORT_DEBT.of(accounts).number() == 0 ? points.get(points.size() - 1) : 0;
    }
}
