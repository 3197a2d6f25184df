package org.solvencywatch.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The area under the ROC curve: the chance that a case outranks a company with none, a tie counting half. Its variance
 * is DeLong's, from each company's placement among those of the other sort.
 */
final class RocAuc {
    /** For each case, the share of the others that it outranks; for each other, the share of cases that outrank it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
    private record Placements(double[] cases, double[] others, double varianceByChance) {
        double pairs() {
            return (double) cases.length * others.length;
        }

        double variance() {
            // One case, or cases that all tie, have zero variance, which must not be reported as certainty.
            boolean allTie = StatUtils.min(cases) == StatUtils.max(cases);
            return (allTie ? varianceByChance : StatUtils.variance(cases)) / cases.length
                    + StatUtils.variance(others) / others.length;
        }

        Placements minus(Placements other) {
            return new Placements(
                    difference(cases, other.cases),
                    difference(others, other.others),
                    varianceByChance + other.varianceByChance);
        }
    }

    private RocAuc() {}

    /** Over the pairs that lie within one stratum; null where there is no such pair. */
    static @Nullable IntervalEstimate area(double[] scores, IntPredicate isCase, List<int[]> strata) {
        return pooled(strata.stream().map(stratum -> placements(scores, isCase, stratum)), 0);
    }

    /** By how much the first scores' area exceeds the second's, on the same companies. */
    static @Nullable IntervalEstimate lead(double[] first, double[] second, IntPredicate isCase, List<int[]> strata) {
        return pooled(
                strata.stream().map(each -> placements(first, isCase, each).minus(placements(second, isCase, each))),
                -1);
    }

    private static @Nullable IntervalEstimate pooled(Stream<Placements> strata, double min) {
        double pairs = 0;
        double sum = 0;
        double variance = 0;
        for (Placements stratum : strata.filter(each -> each.pairs() > 0).toList()) {
            pairs += stratum.pairs();
            sum += stratum.pairs() * StatUtils.mean(stratum.cases());
            variance += stratum.pairs() * stratum.pairs() * stratum.variance();
        }
        return pairs == 0 ? null : IntervalEstimate.normal(sum / pairs, variance / (pairs * pairs), min);
    }

    private static Placements placements(double[] scores, IntPredicate isCase, int[] companies) {
        double[] cases = Arrays.stream(companies)
                .filter(isCase)
                .mapToDouble(i -> scores[i])
                .toArray();
        double[] others = Arrays.stream(companies)
                .filter(isCase.negate())
                .mapToDouble(i -> scores[i])
                .toArray();
        return new Placements(
                sharesBelow(cases, others),
                Arrays.stream(sharesBelow(others, cases))
                        .map(share -> 1 - share)
                        .toArray(),
                StatUtils.variance(sharesBelow(others, others)));
    }

    static double[] sharesBelow(double[] values, double[] among) {
        double[] sorted = among.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value ->
                        (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / 2.0 / sorted.length)
                .toArray();
    }

    static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double[] difference(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray();
    }
}
