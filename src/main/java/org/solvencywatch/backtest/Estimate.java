package org.solvencywatch.backtest;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** A measured figure and its 95% confidence interval. */
record Estimate(double value, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double Z = new NormalDistribution().inverseCumulativeProbability(1 - TAIL);

    /** With the interval of Clopper and Pearson, which holds for few cases; null where there are no trials. */
    static @Nullable Estimate share(int hits, int trials) {
        if (trials == 0) {
            return null;
        }
        int misses = trials - hits;
        return new Estimate(
                (double) hits / trials,
                hits == 0 ? 0 : new BetaDistribution(hits, misses + 1).inverseCumulativeProbability(TAIL),
                misses == 0 ? 1 : new BetaDistribution(hits + 1, misses).inverseCumulativeProbability(1 - TAIL));
    }

    /** Of a figure that lies between {@code least} and 1. */
    static Estimate normal(double value, double variance, double least) {
        double margin = Z * Math.sqrt(variance);
        return new Estimate(value, Math.max(least, value - margin), Math.min(1, value + margin));
    }

    Estimate over(double divisor) {
        return new Estimate(value / divisor, low / divisor, high / divisor);
    }
}
