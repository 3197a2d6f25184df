package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Whether as many companies went to court as some probabilities said.
 *
 * @param brier the mean squared error of the probabilities
 * @param bands from the lowest probabilities up; one with no company is left out
 */
record Calibration(String id, double brier, List<Band> bands) {
    /** Percentiles of the list. Cases gather at its top, so the bands narrow there. */
    private static final int[] CUTS = {0, 50, 75, 90, 95, 99, 100};

    /** The companies between two percentiles. Those that tie are in the lower band. */
    record Band(int from, int to, int companies, int cases, double predicted, IntervalEstimate observed) {}

    /** {@code chances} has NaN for a company that has none, and not for all. */
    static Calibration of(String id, double[] chances, IntPredicate isCase) {
        int[] scored = PredictorScores.known(chances);
        double[] sorted =
                Arrays.stream(scored).mapToDouble(i -> chances[i]).sorted().toArray();
        List<Band> bands = new ArrayList<>();
        for (int band = 1; band < CUTS.length; band++) {
            int from = CUTS[band - 1];
            int to = CUTS[band];
            int[] members = Arrays.stream(scored)
                    .filter(i -> {
                        long percentile = 100L * RocAuc.countBelow(sorted, chances[i]) / sorted.length;
                        return percentile >= from && percentile < to;
                    })
                    .toArray();
            int cases = (int) Arrays.stream(members).filter(isCase).count();
            IntervalEstimate observed = IntervalEstimate.share(cases, members.length);
            if (observed != null) {
                bands.add(new Band(from, to, members.length, cases, mean(members, i -> chances[i]), observed));
            }
        }
        return new Calibration(id, mean(scored, i -> Math.pow(chances[i] - (isCase.test(i) ? 1 : 0), 2)), bands);
    }

    double predictedCases() {
        return bands.stream()
                .mapToDouble(band -> band.predicted() * band.companies())
                .sum();
    }

    int actualCases() {
        return bands.stream().mapToInt(Band::cases).sum();
    }

    private static double mean(int[] companies, IntToDoubleFunction value) {
        return Arrays.stream(companies).mapToDouble(value).average().orElseThrow();
    }
}
