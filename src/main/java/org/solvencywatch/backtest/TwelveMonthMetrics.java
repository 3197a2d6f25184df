package org.solvencywatch.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.scoring.PriorityModel;

/**
 * How well one ranking foretold the cases of the first twelve months. A later case counts as none.
 *
 * @param aucAfterFirstQuarter without the cases of the first three months, which may precede the filing itself
 */
record TwelveMonthMetrics(
        String id,
        @Nullable IntervalEstimate auc,
        @Nullable IntervalEstimate aucWithinSize,
        @Nullable Double casesInTop,
        @Nullable IntervalEstimate aucAfterFirstQuarter) {
    private static final int QUARTER = 3;

    static TwelveMonthMetrics of(String id, double[] scores, Cohort cohort) {
        IntPredicate isCase = i -> cohort.isCaseWithin(i, PriorityModel.YEAR);
        int[] all = cohort.all();
        int[] afterFirstQuarter =
                Arrays.stream(all).filter(i -> !cohort.isCaseWithin(i, QUARTER)).toArray();
        return new TwelveMonthMetrics(
                id,
                RocAuc.area(scores, isCase, List.of(all)),
                RocAuc.area(scores, isCase, cohort.bySize(all)),
                GainsCurve.of(scores, isCase, all).casesInTop(PredictorScores.TOP),
                RocAuc.area(scores, isCase, List.of(afterFirstQuarter)));
    }
}
