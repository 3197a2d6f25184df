package org.solvencywatch.backtest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one predictor did, on the companies that it has a score for. A figure that cannot be worked out is null.
 *
 * @param liabilitiesAuc what liabilities alone reach on the same companies, as does the next within deciles
 */
record Measure(
        String id,
        Predictor.Group group,
        int scored,
        int cases,
        int flagged,
        @Nullable Estimate recall,
        @Nullable Estimate precision,
        @Nullable Estimate auc,
        @Nullable Estimate aucWithinSize,
        @Nullable Estimate liabilitiesAuc,
        @Nullable Estimate liabilitiesAucWithinSize,
        Gains gains) {

    static Measure of(String id, Predictor.Group group, Scores scores, Cohort cohort) {
        int[] scored = scores.scored();
        int[] flagged = scores.flagged().stream().toArray();
        int cases = cohort.casesAmong(scored);
        int caught = cohort.casesAmong(flagged);
        List<int[]> whole = List.of(scored);
        List<int[]> bySize = cohort.bySize(scored);
        double[] liabilities = cohort.column(Predictor.LIABILITIES);
        return new Measure(
                id,
                group,
                scored.length,
                cases,
                flagged.length,
                Estimate.share(caught, cases),
                Estimate.share(caught, flagged.length),
                Roc.area(scores.values(), cohort::isCase, whole),
                Roc.area(scores.values(), cohort::isCase, bySize),
                Roc.area(liabilities, cohort::isCase, whole),
                Roc.area(liabilities, cohort::isCase, bySize),
                Gains.of(scores.values(), cohort::isCase, scored));
    }

    @Nullable
    Double shareFlagged() {
        return scored == 0 ? null : (double) flagged / scored;
    }

    /** Precision over the share of cases among all that were scored. */
    @Nullable
    Estimate lift() {
        return precision == null || cases == 0 ? null : precision.over((double) cases / scored);
    }

    @Nullable
    Double casesInTop() {
        return gains.casesInTop(Scores.TOP);
    }

    /** A model with no score, or a signal that never went off, has not been put to the test. */
    boolean isTested() {
        return auc != null && (group != Predictor.Group.SIGNAL || flagged > 0);
    }

    static boolean beatsChance(@Nullable Estimate area) {
        return area != null && area.low() > 0.5;
    }
}
