package org.solvencywatch.analysis.priority;

import static org.solvencywatch.analysis.formula.FormulaUnit.AMOUNT;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** One input of the priority: the amount {@code part}, alone or against {@code whole}, in a bounded range. */
public record PriorityFactor(
        String id,
        Text name,
        Direction direction,
        Formula part,
        @Nullable Formula whole,
        Transform transform) {
    /** The sign that a factor's weight must have. A fit against it is noise, and gets a weight of zero. */
    public enum Direction {
        RAISES,
        LOWERS,
        EITHER;

        public boolean allows(double weight) {
            return this == EITHER || (this == RAISES ? weight >= 0 : weight <= 0);
        }
    }

    /** A function of the part {@code a} and the whole {@code b}, in thousands, and how it prints. */
    public record Transform(String words, DoubleBinaryOperator function) {}

    /** A factor's value for one period, and the amounts behind it; {@code whole} is null where there is only one. */
    public record FactorValue(
            double value, FormulaValue part, @Nullable FormulaValue whole) {
        public Text amounts() {
            return whole == null
                    ? AMOUNT.format(part)
                    : Text.of("{} against {}", "{} проти {}", AMOUNT.format(part), AMOUNT.format(whole));
        }
    }

    /** Null where an amount is not known. */
    public @Nullable FactorValue read(PeriodAccounts accounts) {
        FormulaValue a = part.of(accounts);
        FormulaValue b = whole == null ? a : whole.of(accounts);
        if (!a.isKnown() || !b.isKnown()) {
            return null;
        }
        return new FactorValue(
                transform.function().applyAsDouble(AMOUNT.published(a.number()), AMOUNT.published(b.number())),
                a,
                whole == null ? null : b);
    }

    public String formula() {
        return transform.words() + "; a = " + part.codes() + (whole == null ? "" : "; b = " + whole.codes());
    }
}
