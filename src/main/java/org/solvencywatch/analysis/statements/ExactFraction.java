package org.solvencywatch.analysis.statements;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** A ratio of two amounts, kept undivided: tests on it are exact, and hold where the denominator is zero. */
public record ExactFraction(long numerator, long denominator) {
    public boolean hasValue() {
        return denominator > 0;
    }

    /** Null where the denominator is zero or negative. */
    public @Nullable Double value() {
        return hasValue() ? (double) numerator / (double) denominator : null;
    }

    public boolean isBelow(ExactThreshold norm) {
        return compareProducts(numerator, norm.denominator(), norm.numerator(), denominator) < 0;
    }

    public boolean isAbove(ExactThreshold norm) {
        return compareProducts(numerator, norm.denominator(), norm.numerator(), denominator) > 0;
    }

    /** False where either has no value. */
    public boolean exceeds(ExactFraction other) {
        return hasValue()
                && other.hasValue()
                && compareProducts(numerator, other.denominator, other.numerator, denominator) > 0;
    }

    /** Three decimals, or as many more as it takes not to look equal to a norm that the ratio differs from. */
    public Text format(ExactThreshold... norms) {
        if (!hasValue()) {
            return NumberText.NO_VALUE;
        }
        for (int decimals = NumberText.RATIO_DECIMALS; ; decimals++) {
            BigDecimal shown = BigDecimal.valueOf(numerator)
                    .divide(BigDecimal.valueOf(denominator), decimals, RoundingMode.HALF_UP);
            if (Arrays.stream(norms).allMatch(norm -> shown.compareTo(norm.decimal()) == side(norm))) {
                return NumberText.of(shown);
            }
        }
    }

    private int side(ExactThreshold norm) {
        return isBelow(norm) ? -1 : isAbove(norm) ? 1 : 0;
    }

    /** Compares a·b with c·d in 128 bits. */
    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
