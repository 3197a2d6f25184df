package org.solvencywatch.backtest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one predictor did, on the companies that it has a score for. A figure that cannot be worked out is null.
 *
 * @param liabilities on the same companies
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
        Baseline liabilities,
        Gains gains) {

    /** What liabilities alone reach on some companies. */
    record Baseline(@Nullable Estimate auc, @Nullable Estimate aucWithinSize) {
        static Baseline on(int[] companies, Cohort cohort) {
            double[] liabilities = cohort.column(Predictor.LIABILITIES);
            return new Baseline(
                    Roc.area(liabilities, cohort::isCase, List.of(companies)),
                    Roc.area(liabilities, cohort::isCase, cohort.bySize(companies)));
        }
    }

    /** Most predictors score every company, and share {@code onAll}. */
    static Measure of(String id, Predictor.Group group, Scores scores, Cohort cohort, Baseline onAll) {
        int[] scored = Scores.known(scores.values());
        int[] flagged = scores.flagged().stream().toArray();
        int cases = cohort.casesAmong(scored);
        int caught = cohort.casesAmong(flagged);
        return new Measure(
                id,
                group,
                scored.length,
                cases,
                flagged.length,
                Estimate.share(caught, cases),
                Estimate.share(caught, flagged.length),
                Roc.area(scores.values(), cohort::isCase, List.of(scored)),
                Roc.area(scores.values(), cohort::isCase, cohort.bySize(scored)),
                scored.length == cohort.size() ? onAll : Baseline.on(scored, cohort),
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
