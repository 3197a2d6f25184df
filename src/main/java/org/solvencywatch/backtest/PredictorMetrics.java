package org.solvencywatch.backtest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one predictor did, on the companies that it has a score for. A figure that cannot be worked out is null.
 *
 * @param liabilities on the same companies
 */
record PredictorMetrics(
        String id,
        Predictor.Group group,
        int scored,
        int cases,
        int flagged,
        @Nullable IntervalEstimate recall,
        @Nullable IntervalEstimate precision,
        @Nullable IntervalEstimate auc,
        @Nullable IntervalEstimate aucWithinSize,
        Baseline liabilities,
        GainsCurve gains) {

    /** What liabilities alone reach on some companies. */
    record Baseline(
            @Nullable IntervalEstimate auc, @Nullable IntervalEstimate aucWithinSize) {
        static Baseline on(int[] companies, Cohort cohort) {
            double[] liabilities = cohort.column(Predictor.LIABILITIES);
            return new Baseline(
                    RocAuc.area(liabilities, cohort::isCase, List.of(companies)),
                    RocAuc.area(liabilities, cohort::isCase, cohort.bySize(companies)));
        }
    }

    /** Most predictors score every company, and share {@code onAll}. */
    static PredictorMetrics of(
            String id, Predictor.Group group, PredictorScores scores, Cohort cohort, Baseline onAll) {
        int[] scored = PredictorScores.known(scores.values());
        int[] flagged = scores.flagged().stream().toArray();
        int cases = cohort.casesAmong(scored);
        int caught = cohort.casesAmong(flagged);
        return new PredictorMetrics(
                id,
                group,
                scored.length,
                cases,
                flagged.length,
                IntervalEstimate.share(caught, cases),
                IntervalEstimate.share(caught, flagged.length),
                RocAuc.area(scores.values(), cohort::isCase, List.of(scored)),
                RocAuc.area(scores.values(), cohort::isCase, cohort.bySize(scored)),
                scored.length == cohort.size() ? onAll : Baseline.on(scored, cohort),
                GainsCurve.of(scores.values(), cohort::isCase, scored));
    }

    @Nullable
    Double shareFlagged() {
        return scored == 0 ? null : (double) flagged / scored;
    }

    /** Precision over the share of cases among all that were scored. */
    @Nullable
    IntervalEstimate lift() {
        return precision == null || cases == 0 ? null : precision.over((double) cases / scored);
    }

    @Nullable
    Double casesInTop() {
        return gains.casesInTop(PredictorScores.TOP);
    }

    /** False for a model with no score, or a signal that was never raised. */
    boolean isTested() {
        return auc != null && (group != Predictor.Group.SIGNAL || flagged > 0);
    }

    static boolean beatsChance(@Nullable IntervalEstimate area) {
        return area != null && area.low() > 0.5;
    }
}
