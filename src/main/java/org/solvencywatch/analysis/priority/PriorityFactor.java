package org.solvencywatch.analysis.priority;

import static org.solvencywatch.analysis.formula.FormulaUnit.AMOUNT;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Text;

/** One input of the priority: the amount {@code part}, alone or against {@code whole}. */
public record PriorityFactor(
        String id,
        Text name,
        Direction direction,
        Measure measure,
        Formula part,
        @Nullable Formula whole) {
    /** What more of a factor must do to the chance. A fit against it is noise, and is not allowed. */
    public enum Direction {
        RAISES,
        LOWERS,
        EITHER;

        public boolean allows(double change) {
            return this == EITHER || (this == RAISES ? change >= 0 : change <= 0);
        }
    }

    /** How the part {@code a} and the whole {@code b}, in thousands, make one figure that always has a value. */
    public enum Measure {
        THOUSANDS("a"),
        SHARE("a / max(b, 1)"),
        /** Nothing against nothing is no change. */
        MULTIPLE("a / b, or max(a, 1) where b < 1");

        private final String words;

        Measure(String words) {
            this.words = words;
        }

        double of(double a, double b) {
            return switch (this) {
                case THOUSANDS -> a;
                case SHARE -> a / Math.max(b, 1);
                case MULTIPLE -> b < 1 ? Math.max(a, 1) : a / b;
            };
        }
    }

    /** A factor's amounts for one period, in thousands. With no whole, both are the part. */
    public record Amounts(double part, double whole) {}

    /** Null where an amount is not known. */
    public @Nullable Amounts read(PeriodAccounts accounts) {
        FormulaValue a = part.of(accounts);
        FormulaValue b = whole == null ? a : whole.of(accounts);
        return a.isKnown() && b.isKnown()
                ? new Amounts(AMOUNT.published(a.number()), AMOUNT.published(b.number()))
                : null;
    }

    /** The value that trees read, and that people are shown. */
    public double figure(Amounts amounts) {
        return measure.of(amounts.part(), amounts.whole());
    }

    public boolean needsHistory() {
        return formulas().map(Formula::codes).anyMatch(codes -> codes.contains("ago(") || codes.contains("opening("));
    }

    public boolean needsIncome() {
        return formulas().anyMatch(formula -> formula.needs().contains(Form.INCOME));
    }

    public String formula() {
        return whole == null ? part.codes() : measure.words + "; " + amountsInCodes();
    }

    String amountsInCodes() {
        return "a = " + part.codes() + (whole == null ? "" : "; b = " + whole.codes());
    }

    private Stream<Formula> formulas() {
        return Stream.concat(Stream.of(part), Stream.ofNullable(whole));
    }
}
