package org.solvencywatch.analysis.signals;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * How many times as often the companies with a signal went to court as all companies did, with its 95% interval.
 * The figures are from {@code solvency backtest} at the default thresholds; docs/early-warning.md gives the data.
 */
public record MeasuredLift(int flagged, double lift, double low, double high) {
    private static final Map<String, MeasuredLift> BY_SIGNAL = Map.ofEntries(
            row("APPROACHING_CRITICAL", 7_334, 0.83, 0.57, 1.17),
            // Of the companies kept aside, by a model fitted without them.
            row("HIGH_PRIORITY", 511, 27.39, 21.71, 33.91),
            row("NEGATIVE_EQUITY", 44_416, 2.15, 1.97, 2.35),
            row("RECURRING_LOSSES", 41_092, 1.69, 1.52, 1.87),
            row("CHRONIC_ILLIQUIDITY", 57_280, 1.78, 1.63, 1.93),
            row("BEAVER_LOW", 4_546, 7.67, 6.62, 8.84),
            row("LEVERAGE_RISING", 26_289, 1.99, 1.77, 2.24),
            row("MODELS_AGREE", 30_437, 1.94, 1.73, 2.17),
            row("COVERAGE_COLLAPSE", 2_348, 1.62, 0.99, 2.50),
            row("CAPITAL_IMPAIRED", 36_839, 1.10, 0.96, 1.26),
            row("WORKING_CAPITAL_DEFICIT", 64_941, 1.75, 1.61, 1.90),
            row("SHORT_DEBT_FUNDS_LONG_ASSETS", 6_435, 1.18, 0.85, 1.61),
            row("CASH_DROP", 39_840, 0.60, 0.50, 0.72),
            row("RECEIVABLES_SURGE", 27_483, 0.85, 0.71, 1.02),
            row("UNSOLD_STOCK", 13_815, 1.09, 0.86, 1.36),
            row("PAYABLES_IMBALANCE", 22_032, 1.55, 1.33, 1.79),
            row("SALES_DROP", 76_133, 1.28, 1.18, 1.40),
            row("DEBT_FUELLED_SURGE", 9_709, 1.43, 1.12, 1.80),
            row("STATE_AND_WAGE_ARREARS", 12_828, 0.95, 0.73, 1.21),
            row("WORN_OUT_ASSETS", 17_565, 0.54, 0.40, 0.71));

    private static Map.Entry<String, MeasuredLift> row(String code, int flagged, double lift, double low, double high) {
        return Map.entry(code, new MeasuredLift(flagged, lift, low, high));
    }

    /** Null where the signal has not been measured. */
    static @Nullable MeasuredLift of(String code) {
        return BY_SIGNAL.get(code);
    }

    public SignalEvidence evidence() {
        return low > 1 ? SignalEvidence.SUPPORTED : SignalEvidence.UNSUPPORTED;
    }

    /** Such as {@code 2.10 [1.90, 2.31]}. */
    public Text format() {
        return Text.of("{} [{}, {}]", "{} [{}; {}]", times(lift), times(low), times(high));
    }

    Text inWords() {
        if (evidence() == SignalEvidence.SUPPORTED) {
            return Text.of(
                    "Companies with this signal entered bankruptcy proceedings {} times as often as the average.",
                    "Щодо підприємств із цим сигналом справи про банкрутство відкривали в {} раза частіше, ніж у середньому.",
                    NumberText.rounded(lift, 1, List.of(1.0)));
        }
        return high < 1
                ? Text.of(
                        "Companies with this signal entered bankruptcy proceedings less often than the average.",
                        "Щодо підприємств із цим сигналом справи про банкрутство відкривали рідше, ніж у середньому.")
                : Text.of(
                        "This signal predicted bankruptcy proceedings no better than chance.",
                        "Цей сигнал передбачав справи про банкрутство не краще за випадковий вибір.");
    }

    private static Text times(double value) {
        return NumberText.rounded(value, 2, List.of(1.0));
    }
}
