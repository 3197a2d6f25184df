package org.solvencywatch.backtest;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** A measured figure and its 95% confidence interval. */
record IntervalEstimate(double value, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double Z = new NormalDistribution().inverseCumulativeProbability(1 - TAIL);

    /** With the interval of Clopper and Pearson, which holds for few cases; null where there are no trials. */
    static @Nullable IntervalEstimate share(int hits, int trials) {
        if (trials == 0) {
            return null;
        }
        int misses = trials - hits;
        return new IntervalEstimate(
                (double) hits / trials,
                hits == 0 ? 0 : new BetaDistribution(hits, misses + 1).inverseCumulativeProbability(TAIL),
                misses == 0 ? 1 : new BetaDistribution(hits + 1, misses).inverseCumulativeProbability(1 - TAIL));
    }

    /** Of a figure that lies between {@code min} and 1. */
    static IntervalEstimate normal(double value, double variance, double min) {
        double margin = Z * Math.sqrt(variance);
        return new IntervalEstimate(value, Math.max(min, value - margin), Math.min(1, value + margin));
    }

    IntervalEstimate over(double divisor) {
        return new IntervalEstimate(value / divisor, low / divisor, high / divisor);
    }
}
