package org.solvencywatch.analysis.rules;

import java.math.BigDecimal;

/** A threshold held as an exact fraction, so that a ratio can be tested against it without dividing. */
public record Norm(long numerator, long denominator) {
    static final int MAX_DECIMALS = 6;

    public static Norm of(BigDecimal value) {
        int scale = Math.max(0, value.stripTrailingZeros().scale());
        return new Norm(
                value.movePointRight(scale).longValueExact(),
                BigDecimal.TEN.pow(scale).longValueExact());
    }

    public BigDecimal decimal() {
        return BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator));
    }

    public double value() {
        return (double) numerator / (double) denominator;
    }

    @Override
    public String toString() {
        return decimal().toPlainString();
    }
}
