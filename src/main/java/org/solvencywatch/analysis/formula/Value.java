package org.solvencywatch.analysis.formula;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.words.Text;

/** A number, or the reason why there is none. Amounts are hryvnias. */
public final class Value {
    private final double number;
    private final boolean approximate;
    private final @Nullable Gap gap;

    private Value(double number, boolean approximate, @Nullable Gap gap) {
        // Adding zero turns a negative zero into the ordinary one.
        this.number = number + 0.0;
        this.approximate = approximate;
        this.gap = gap;
    }

    public static Value of(double number) {
        return of(number, false);
    }

    static Value of(double number, boolean approximate) {
        return new Value(number, approximate, null);
    }

    public static Value none(Gap gap) {
        return new Value(0, false, gap);
    }

    public boolean isKnown() {
        return gap == null;
    }

    /** For a known value only. */
    public double number() {
        if (gap != null) {
            throw new IllegalStateException("no value: " + gap.code());
        }
        return number;
    }

    /** For an unknown value only. */
    public Gap gap() {
        return requireNonNull(gap);
    }

    /** Whether the pre-tax result stood in for the operating one somewhere in it. */
    public boolean isApproximate() {
        return approximate;
    }

    /** False where there is no value. */
    public boolean is(Comparison comparison, double limit) {
        return gap == null && comparison.holds(number, limit);
    }

    public Value minus(Value other) {
        return with(other, number - other.number);
    }

    /** {@code name} is the divisor's, for the case that it is not positive. */
    public Value over(Value divisor, Text name) {
        return divisor.is(Comparison.AT_MOST, 0) ? none(Gap.notPositive(name)) : with(divisor, number / divisor.number);
    }

    Value mean(Value other) {
        return with(other, (number + other.number) / 2);
    }

    Value with(Value other, Operator operator) {
        return with(other, operator.apply(number, other.number));
    }

    /** Unknown where either is. */
    private Value with(Value other, double result) {
        if (gap != null || other.gap != null) {
            return gap != null ? this : other;
        }
        return of(result, approximate || other.approximate);
    }

    Value map(DoubleUnaryOperator operator) {
        return gap != null ? this : of(operator.applyAsDouble(number), approximate);
    }
}
