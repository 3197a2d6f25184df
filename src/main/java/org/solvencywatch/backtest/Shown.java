package org.solvencywatch.backtest;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;

/** Measured figures as tables show them. */
final class Shown {
    private Shown() {}

    static Text area(@Nullable Estimate area) {
        return interval(area, Shown::fraction);
    }

    static Text areaAlone(@Nullable Estimate area) {
        return area == null ? Numbers.NO_VALUE : fraction(area.value());
    }

    static Text share(@Nullable Double share) {
        return share == null ? Numbers.NO_VALUE : Numbers.percent(share, 1);
    }

    static Text shareAlone(@Nullable Estimate share) {
        return share(share == null ? null : share.value());
    }

    static Text rate(Estimate rate) {
        return interval(rate, share -> Numbers.percent(share, 2));
    }

    static Text lift(@Nullable Estimate lift) {
        return interval(lift, times -> Numbers.rounded(times, 1, List.of()));
    }

    private static Text fraction(double value) {
        return Numbers.rounded(value, 3, List.of());
    }

    private static Text interval(@Nullable Estimate estimate, DoubleFunction<Text> number) {
        return estimate == null
                ? Numbers.NO_VALUE
                : Text.of(
                        "{} [{}, {}]",
                        "{} [{}; {}]",
                        number.apply(estimate.value()),
                        number.apply(estimate.low()),
                        number.apply(estimate.high()));
    }
}
