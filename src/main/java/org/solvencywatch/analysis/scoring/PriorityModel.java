package org.solvencywatch.analysis.scoring;

import org.jspecify.annotations.Nullable;

/**
 * A fitted priority model: one ranking, and the chances that it stands for.
 *
 * @param horizonMonths how long after the period's end the cases that it was fitted on were counted
 * @param twelveMonths null where the chance within twelve months was not fitted
 * @param highPriority the probability that 1% of the companies it was fitted on exceed; null where that is not known
 */
public record PriorityModel(
        int horizonMonths,
        LogOddsModel ranking,
        @Nullable TwelveMonthCalibration twelveMonths,
        @Nullable Double highPriority) {
    public static final int YEAR = 12;

    /** The log-odds of a case within twelve months: {@code intercept + slope ×} those over the whole horizon. */
    public record TwelveMonthCalibration(double intercept, double slope) {}

    /** Never above the chance over the whole horizon, and null where that horizon is shorter than a year. */
    public @Nullable Double probability12m(double logOdds) {
        if (horizonMonths < YEAR) {
            return null;
        }
        double whole = LogisticFunction.probability(logOdds);
        if (horizonMonths == YEAR) {
            return whole;
        }
        return Math.min(
                whole,
                twelveMonths == null
                        ? -StrictMath.expm1(StrictMath.log1p(-whole) * YEAR / horizonMonths)
                        : LogisticFunction.probability(twelveMonths.intercept() + twelveMonths.slope() * logOdds));
    }

    /** Whether the twelve-month chance assumes that the risk is the same in every month of the horizon. */
    public boolean spreadsEvenly() {
        return twelveMonths == null && horizonMonths > YEAR;
    }

    /** The same for equal models, on any JDK. */
    public String canonical() {
        CanonicalModelText text = new CanonicalModelText().add("priority").add(horizonMonths);
        if (twelveMonths != null) {
            text.add("twelve_months").add(twelveMonths.intercept()).add(twelveMonths.slope());
        }
        if (highPriority != null) {
            text.add("high_priority").add(highPriority);
        }
        return text.add(ranking).toString();
    }
}
