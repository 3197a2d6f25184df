package org.solvencywatch.analysis.rating;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;

/** A peer group's best and worst value of each rating indicator, and its members' distances from the best. */
public final class PeerBenchmark {
    private static final int INDICATORS = PeerRating.INDICATORS.size();

    private final double[] best = new double[INDICATORS];
    private final double[] forMissing = new double[INDICATORS];
    private final double[] evenWeights = new double[INDICATORS];
    private final double[] weights;
    private final double[] plain;
    private final double[] weighted;

    /** Each member is a {@link PeerRating#row}. One with no values at all is not ranked. */
    public PeerBenchmark(List<double[]> members, Rules rules) {
        List<double[]> ranked = members.stream().filter(row -> known(row) > 0).toList();
        Arrays.fill(evenWeights, 1);
        for (double[] row : ranked) {
            for (int i = 0; i < INDICATORS; i++) {
                if (!Double.isNaN(row[i])) {
                    best[i] = Math.max(best[i], row[i]);
                    // A missing value must never help: negative equity, say, leaves no return on equity.
                    forMissing[i] = Math.min(forMissing[i], row[i]);
                }
            }
        }
        weights = PeerRating.INDICATORS.stream()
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

    /** A row's rating in the group; null where the row has no values, or the group no members. */
    public PeerRating.@Nullable Result place(double[] row) {
        if (known(row) == 0 || plain.length == 0) {
            return null;
        }
        var even = place(squares(row, evenWeights), plain);
        return new PeerRating.Result(even, place(squares(row, weights), weighted), known(row), plain.length);
    }

    private double squares(double[] row, double[] weight) {
        double sum = 0;
        for (int i = 0; i < INDICATORS; i++) {
            // Against a best that is not positive, the worse a value the better it would look.
            if (best[i] > 0) {
                double shortfall = 1 - (Double.isNaN(row[i]) ? forMissing[i] : row[i]) / best[i];
                sum += weight[i] * shortfall * shortfall;
            }
        }
        return sum;
    }

    /** The rank is at most the group's size, even for a company that is newer than the cached group. */
    private static PeerRating.Place place(double squares, double[] sorted) {
        int nearer = 0;
        for (int end = sorted.length - 1; nearer < end; ) {
            int middle = (nearer + end) >>> 1;
            if (sorted[middle] < squares) {
                nearer = middle + 1;
            } else {
                end = middle;
            }
        }
        return new PeerRating.Place(Math.sqrt(squares), nearer + 1);
    }

    private static int known(double[] row) {
        return (int) Arrays.stream(row).filter(value -> !Double.isNaN(value)).count();
    }
}
