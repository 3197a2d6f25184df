package org.solvencywatch.analysis.rules;

import java.math.BigDecimal;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** A threshold held as an exact fraction, so that a ratio can be tested against it without dividing. */
public record ExactThreshold(long numerator, long denominator) {
    static ExactThreshold of(double threshold) {
        BigDecimal value = BigDecimal.valueOf(threshold);
        int scale = Math.max(0, value.stripTrailingZeros().scale());
        return new ExactThreshold(
                value.movePointRight(scale).longValueExact(),
                BigDecimal.TEN.pow(scale).longValueExact());
    }

    public BigDecimal decimal() {
        return BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator));
    }

    public Text text() {
        return NumberText.of(decimal());
    }

    public double value() {
        return (double) numerator / (double) denominator;
    }

    @Override
    public String toString() {
        return decimal().toPlainString();
    }
}
