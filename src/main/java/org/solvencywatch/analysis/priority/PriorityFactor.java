package org.solvencywatch.analysis.priority;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * One input of the priority: an amount, or one amount against another, brought into a bounded range.
 *
 * @param whole null where the factor is the size of {@code part} alone
 */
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
                    ? FormulaUnit.AMOUNT.format(part)
                    : Text.of(
                            "{} against {}",
                            "{} проти {}",
                            FormulaUnit.AMOUNT.format(part),
                            FormulaUnit.AMOUNT.format(whole));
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
                transform
                        .function()
                        .applyAsDouble(
                                FormulaUnit.AMOUNT.published(a.number()), FormulaUnit.AMOUNT.published(b.number())),
                a,
                whole == null ? null : b);
    }

    public String formula() {
        return transform.words() + "; a = " + part.codes() + (whole == null ? "" : "; b = " + whole.codes());
    }
}
