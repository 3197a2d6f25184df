package org.solvencywatch.backtest;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Formats estimates and their confidence intervals for tables. */
final class EstimateFormat {
    private EstimateFormat() {}

    static Text area(@Nullable IntervalEstimate area) {
        return interval(area, EstimateFormat::fraction);
    }

    static Text areaAlone(@Nullable IntervalEstimate area) {
        return area == null ? NumberText.NO_VALUE : fraction(area.value());
    }

    static Text share(@Nullable Double share) {
        return share == null ? NumberText.NO_VALUE : NumberText.percent(share, 1);
    }

    static Text shareAlone(@Nullable IntervalEstimate share) {
        return share(share == null ? null : share.value());
    }

    static Text rate(IntervalEstimate rate) {
        return interval(rate, share -> NumberText.percent(share, 2));
    }

    static Text lift(@Nullable IntervalEstimate lift) {
        return interval(lift, times -> NumberText.rounded(times, 1, List.of()));
    }

    private static Text fraction(double value) {
        return NumberText.rounded(value, 3, List.of());
    }

    private static Text interval(@Nullable IntervalEstimate estimate, DoubleFunction<Text> number) {
        return estimate == null
                ? NumberText.NO_VALUE
                : Text.of(
                        "{} [{}, {}]",
                        "{} [{}; {}]",
                        number.apply(estimate.value()),
                        number.apply(estimate.low()),
                        number.apply(estimate.high()));
    }
}
