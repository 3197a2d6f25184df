package org.solvencywatch.analysis.figures;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Norm;

/** A ratio of two amounts, kept undivided: tests on it are exact, and hold where the denominator is zero. */
public record Fraction(long numerator, long denominator) {
    public boolean hasValue() {
        return denominator > 0;
    }

    /** Null where the denominator is zero or negative. */
    public @Nullable Double value() {
        return hasValue() ? (double) numerator / (double) denominator : null;
    }

    public boolean isBelow(Norm norm) {
        return compareProducts(numerator, norm.denominator(), norm.numerator(), denominator) < 0;
    }

    public boolean isAbove(Norm norm) {
        return compareProducts(numerator, norm.denominator(), norm.numerator(), denominator) > 0;
    }

    /** False where either has no value. */
    public boolean exceeds(Fraction other) {
        return hasValue()
                && other.hasValue()
                && compareProducts(numerator, other.denominator, other.numerator, denominator) > 0;
    }

    /** Compares a·b with c·d in 128 bits. */
    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
