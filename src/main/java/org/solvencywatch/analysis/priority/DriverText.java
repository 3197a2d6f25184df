package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Says how one factor moved a priority: the company's own figure, the typical one, and which way the odds went. */
final class DriverText {
    static final Text ACTIVITY = Text.of("activity", "вид діяльності");

    private static final Text ABOVE = Text.of("above", "вище");
    private static final Text BELOW = Text.of("below", "нижче");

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
                "{}: {}, {} the typical {}. {}",
                "{}: {}, {} за типове значення ({}). {}",
                factor.name().capitalised(),
                ownText,
                higher ? ABOVE : BELOW,
                figure(factor, typical, own),
                consequence(effect));
    }

    static Text ofActivity(String activity, double effect) {
        return Text.of(
                "Activity: KVED {}, where bankruptcy proceedings were {} than in a typical activity with the same figures. {}",
                "Вид діяльності: КВЕД {}, де справи про банкрутство відкривали {}, ніж у типовому виді діяльності за таких самих показників. {}",
                activity,
                effect > 0 ? Text.of("more common", "частіше") : Text.of("rarer", "рідше"),
                consequence(effect));
    }

    private static Text consequence(double effect) {
        return effect > 0
                ? Text.of("This raises the risk (odds × {}).", "Це підвищує ризик (множник шансів {}).", odds(effect))
                : Text.of("This lowers the risk (odds × {}).", "Це знижує ризик (множник шансів {}).", odds(effect));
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
