package org.solvencywatch.analysis.formula;

/** The logistic function, with the same result on every machine. */
public final class Logistic {
    private Logistic() {}

    public static double chance(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }
}
