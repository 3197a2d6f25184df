package org.solvencywatch.analysis.formula;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.i18n.Text;

/** A number, or the reason why there is none. Amounts are hryvnias. */
public final class FormulaValue {
    private final double number;
    private final boolean approximate;
    private final @Nullable MissingReason missing;

    private FormulaValue(double number, boolean approximate, @Nullable MissingReason missing) {
        // Adding zero turns a negative zero into the ordinary one.
        this.number = number + 0.0;
        this.approximate = approximate;
        this.missing = missing;
    }

    public static FormulaValue of(double number) {
        return of(number, false);
    }

    static FormulaValue of(double number, boolean approximate) {
        return new FormulaValue(number, approximate, null);
    }

    public static FormulaValue missing(MissingReason missing) {
        return new FormulaValue(0, false, missing);
    }

    public boolean isKnown() {
        return missing == null;
    }

    /** For a known value only. */
    public double number() {
        if (missing != null) {
            throw new IllegalStateException("no value: " + missing.code());
        }
        return number;
    }

    /** For an unknown value only. */
    public MissingReason missing() {
        return requireNonNull(missing);
    }

    /** Whether it rests on an estimate, such as the pre-tax result in place of the operating one. */
    public boolean isApproximate() {
        return approximate;
    }

    /** False where there is no value. */
    public boolean is(Comparison comparison, double limit) {
        return missing == null && comparison.holds(number, limit);
    }

    public FormulaValue minus(FormulaValue other) {
        return with(other, number - other.number);
    }

    /** Divides. {@code name} is the divisor's, for the reason given when it is not positive. */
    public FormulaValue over(FormulaValue divisor, Text name) {
        return divisor.is(Comparison.AT_MOST, 0)
                ? missing(MissingReason.notPositive(name))
                : with(divisor, number / divisor.number);
    }

    FormulaValue mean(FormulaValue other) {
        return with(other, (number + other.number) / 2);
    }

    FormulaValue with(FormulaValue other, FormulaOperator operator) {
        return with(other, operator.apply(number, other.number));
    }

    /** Unknown where either is. */
    private FormulaValue with(FormulaValue other, double result) {
        if (missing != null || other.missing != null) {
            return missing != null ? this : other;
        }
        return of(result, approximate || other.approximate);
    }

    FormulaValue map(DoubleUnaryOperator operator) {
        return missing != null ? this : of(operator.applyAsDouble(number), approximate);
    }
}
