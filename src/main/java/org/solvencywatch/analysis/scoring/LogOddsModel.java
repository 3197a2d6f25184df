package org.solvencywatch.analysis.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a company's factors into the log-odds of a court case. Values come in the order of {@link #inputs}, with NaN
 * for one that is not known, which counts as typical. An activity is a KVED class, such as {@code 46.90}.
 */
public sealed interface LogOddsModel permits LinearModel, BoostedTrees {
    /** A factor that the model reads, and the value at which it has no effect. */
    record Input(String factor, double typical) {}

    /**
     * Log-odds, and how they come from those of a typical company: by adding each effect and that of the activity.
     *
     * @param effects in the order of the inputs
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and made for every assessment.
    record Explanation(double logOdds, double typicalLogOdds, double[] effects, double activityEffect) {}

    List<Input> inputs();

    Explanation explain(double[] values, @Nullable String activity);

    default double logOdds(double[] values, @Nullable String activity) {
        return explain(values, activity).logOdds();
    }
}
