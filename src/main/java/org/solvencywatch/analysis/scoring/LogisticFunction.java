package org.solvencywatch.analysis.scoring;

/** The logistic function, with the same result on every machine. */
public final class LogisticFunction {
    private LogisticFunction() {}

    public static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }
}
