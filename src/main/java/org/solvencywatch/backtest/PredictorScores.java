package org.solvencywatch.backtest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One predictor's score for each company, in the cohort's order: higher is riskier, and NaN is none. */
@SuppressWarnings("ArrayRecordComponent") // A country's companies would not fit boxed, and these are never compared.
record PredictorScores(double[] values, BitSet flagged) {
    /** The share of a ranked list that a team is assumed to read. */
    static final double TOP = 0.05;

    /** Flags the top of the list, with all that tie for its last place. */
    static PredictorScores ranked(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double last = sorted[sorted.length - (int) Math.ceil(TOP * sorted.length)];
        BitSet flagged = new BitSet();
        IntStream.range(0, values.length).filter(i -> values[i] >= last).forEach(flagged::set);
        return new PredictorScores(values, flagged);
    }

    /** The companies that have a score. */
    static int[] known(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
    }
}
