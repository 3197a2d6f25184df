package org.solvencywatch.backtest.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.LogisticFunction;

/** Fits the effect of each KVED class: the log of its cases over those that its companies' figures predict. */
final class ActivityEffects {
    /** Added to both counts, so that a class with few cases stays near no effect. */
    private static final double PRIOR_CASES = 5;

    private static final int DECIMALS = 2;

    private record Counts(double actual, double predicted) {
        Counts plus(Counts other) {
            return new Counts(actual + other.actual, predicted + other.predicted);
        }
    }

    private ActivityEffects() {}

    /** Leaves out the classes whose effect rounds to nothing. */
    static Map<String, Double> of(List<TrainingCompany> companies, LogOddsModel ofFigures) {
        Map<String, Counts> counts = new HashMap<>();
        for (TrainingCompany company : companies) {
            if (company.activity() != null) {
                double chance = LogisticFunction.probability(ofFigures.logOdds(company.figures(), null));
                counts.merge(company.activity(), new Counts(company.isCase() ? 1 : 0, chance), Counts::plus);
            }
        }
        Map<String, Double> effects = new HashMap<>();
        counts.forEach((activity, cases) -> {
            double effect = DecimalRounding.toDecimals(
                    StrictMath.log((cases.actual() + PRIOR_CASES) / (cases.predicted() + PRIOR_CASES)), DECIMALS);
            if (effect != 0) {
                effects.put(activity, effect);
            }
        });
        return Map.copyOf(effects);
    }
}
