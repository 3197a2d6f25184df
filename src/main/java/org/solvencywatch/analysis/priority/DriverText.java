package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;

/** Says how one factor moved a priority: the company's own figure, the typical one, and which way the odds went. */
final class DriverText {
    static final Text ACTIVITY = Text.of("activity", "вид діяльності");

    private static final Text ABOVE = Text.of("above", "вище");
    private static final Text BELOW = Text.of("below", "нижче");
    private static final Text RAISES = Text.of("raises", "підвищує");
    private static final Text LOWERS = Text.of("lowers", "знижує");

    /** Odds rounded to these would read as no chance at all, or as no effect. */
    private static final List<Double> MISLEADING_ODDS = List.of(0.0, 1.0);

    private DriverText() {}

    static Text of(FactorReading reading, double effect) {
        PriorityFactor factor = reading.factor();
        PriorityFactor.Amounts amounts = requireNonNull(reading.amounts());
        boolean higher = reading.value() > reading.typical();
        double own = factor.figure(amounts);
        double typical = reading.typicalFigure();
        Text ownText = figure(factor, own, typical);
        if (factor.whole() != null) {
            Text both = Text.of(
                    "{} against {} thousand UAH",
                    "{} проти {} тис. грн",
                    thousands(amounts.part()),
                    thousands(amounts.whole()));
            // On tiny amounts, what the model reads is not their plain ratio.
            ownText = amounts.whole() >= 1 && (own > typical) == higher ? Text.plain("{} ({})", ownText, both) : both;
        }
        return Text.of(
                "{}: this company has {}, a typical one {}. It is {} typical, which {} the odds × {}.",
                "{}: у цього підприємства {}, у типового — {}. Це {} за типове, що {} шанси × {}.",
                factor.name().capitalised(),
                ownText,
                figure(factor, typical, own),
                higher ? ABOVE : BELOW,
                effect > 0 ? RAISES : LOWERS,
                odds(effect));
    }

    static Text ofActivity(String activity, double effect) {
        return Text.of(
                "Activity: this company is in KVED {}, where court cases were {} than in a typical activity with the same figures. That {} the odds × {}.",
                "Вид діяльності: це підприємство має КВЕД {}, де судові справи траплялися {}, ніж у типовому виді з такими самими показниками. Це {} шанси × {}.",
                activity,
                effect > 0 ? Text.of("more common", "частіше") : Text.of("rarer", "рідше"),
                effect > 0 ? RAISES : LOWERS,
                odds(effect));
    }

    /** With enough decimals not to look equal to zero or to the figure that it is compared with. */
    private static Text figure(PriorityFactor factor, double value, double other) {
        return switch (factor.measure()) {
            case THOUSANDS -> Text.of("{} thousand UAH", "{} тис. грн", thousands(value));
            case SHARE -> Text.plain("{}%", apart(100 * value, 100 * other, 1));
            case MULTIPLE -> apart(value, other, 2);
        };
    }

    private static Text apart(double value, double other, int decimals) {
        double gap = Math.abs(value - other);
        int enough = gap == 0 ? decimals : (int) Math.min(6, Math.ceil(-StrictMath.log10(gap)));
        return NumberText.rounded(value, Math.max(decimals, enough), List.of(0.0));
    }

    private static Text thousands(double amount) {
        return NumberText.thousands(Math.round(amount * 1000));
    }

    private static Text odds(double effect) {
        // A user's own model could take the odds beyond what a double holds.
        return NumberText.rounded(Math.min(StrictMath.exp(effect), Double.MAX_VALUE), 2, MISLEADING_ODDS);
    }
}
