package org.solvencywatch.analysis.rating;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;

/** A group's best and worst value of each indicator, and how far its members are from the best. */
public final class League {
    private static final int INDICATORS = Rating.INDICATORS.size();

    private final double[] best = new double[INDICATORS];
    private final double[] forGap = new double[INDICATORS];
    private final double[] evenWeights = new double[INDICATORS];
    private final double[] weights;
    private final double[] plain;
    private final double[] weighted;

    /** Each member is a {@link Rating#row}. One with no values at all is not ranked. */
    public League(List<double[]> members, Rules rules) {
        List<double[]> ranked = members.stream().filter(row -> known(row) > 0).toList();
        Arrays.fill(evenWeights, 1);
        for (double[] row : ranked) {
            for (int i = 0; i < INDICATORS; i++) {
                if (!Double.isNaN(row[i])) {
                    best[i] = Math.max(best[i], row[i]);
                    // A gap must never help: negative equity, say, takes the return on equity away.
                    forGap[i] = Math.min(forGap[i], row[i]);
                }
            }
        }
        weights = Rating.INDICATORS.stream()
                .mapToDouble(each -> rules.number(each.weight()))
                .toArray();
        plain = ranked.stream()
                .mapToDouble(row -> squares(row, evenWeights))
                .sorted()
                .toArray();
        weighted = ranked.stream()
                .mapToDouble(row -> squares(row, weights))
                .sorted()
                .toArray();
    }

    /** Null where the row has no values, or the league no members. */
    public Rating.@Nullable Result place(double[] row) {
        return known(row) == 0 || plain.length == 0
                ? null
                : new Rating.Result(
                        place(squares(row, evenWeights), plain),
                        place(squares(row, weights), weighted),
                        known(row),
                        plain.length);
    }

    private double squares(double[] row, double[] weight) {
        double sum = 0;
        for (int i = 0; i < INDICATORS; i++) {
            // Against a best that is not positive, the worse a value the better it would look.
            if (best[i] > 0) {
                double shortfall = 1 - (Double.isNaN(row[i]) ? forGap[i] : row[i]) / best[i];
                sum += weight[i] * shortfall * shortfall;
            }
        }
        return sum;
    }

    /** The search ends at the last place, which a newcomer to the league then shares. */
    private static Rating.Place place(double squares, double[] sorted) {
        int nearer = 0;
        for (int end = sorted.length - 1; nearer < end; ) {
            int middle = (nearer + end) >>> 1;
            if (sorted[middle] < squares) {
                nearer = middle + 1;
            } else {
                end = middle;
            }
        }
        return new Rating.Place(Math.sqrt(squares), nearer + 1);
    }

    private static int known(double[] row) {
        return (int) Arrays.stream(row).filter(value -> !Double.isNaN(value)).count();
    }
}
