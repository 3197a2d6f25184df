package org.solvencywatch.analysis.priority;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.words.Text;

/**
 * One input of the priority: an amount, or one amount against another, brought into a bounded range.
 *
 * @param whole null where the factor is the size of {@code part} alone
 */
public record Factor(
        String id,
        Text name,
        Direction direction,
        Formula part,
        @Nullable Formula whole,
        Shape shape) {
    /** What more of a factor may do to the chance. A fit that says otherwise is noise, and gets a weight of zero. */
    public enum Direction {
        RAISES,
        LOWERS,
        EITHER;

        public boolean admits(double weight) {
            return this == EITHER || (this == RAISES ? weight >= 0 : weight <= 0);
        }
    }

    /** A function of the part {@code a} and the whole {@code b}, in thousands, and how it prints. */
    public record Shape(String words, DoubleBinaryOperator function) {}

    /** A factor's value for one period, and the amounts behind it; {@code whole} is null where there is only one. */
    public record Reading(
            double value, Value part, @Nullable Value whole) {
        public Text amounts() {
            return whole == null
                    ? Unit.AMOUNT.shown(part)
                    : Text.of("{} against {}", "{} проти {}", Unit.AMOUNT.shown(part), Unit.AMOUNT.shown(whole));
        }
    }

    /** Null where an amount is not known. */
    public @Nullable Reading read(Accounts accounts) {
        Value a = part.of(accounts);
        Value b = whole == null ? a : whole.of(accounts);
        if (!a.isKnown() || !b.isKnown()) {
            return null;
        }
        return new Reading(
                shape.function().applyAsDouble(Unit.AMOUNT.published(a.number()), Unit.AMOUNT.published(b.number())),
                a,
                whole == null ? null : b);
    }

    public String formula() {
        return shape.words() + "; a = " + part.codes() + (whole == null ? "" : "; b = " + whole.codes());
    }
}
