package org.solvencywatch.analysis.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.solvencywatch.analysis.figures.Fraction;
import org.solvencywatch.analysis.rules.Norm;

/** Writes figures for people, in any locale alike. */
public final class Numbers {
    private static final int RATIO_DECIMALS = 3;

    private Numbers() {}

    /** Hryvnias as thousands, with nothing rounded away: {@code -2,241.2}. */
    public static String thousands(long hryvnias) {
        String plain =
                BigDecimal.valueOf(Math.abs(hryvnias), 3).stripTrailingZeros().toPlainString();
        StringBuilder text = new StringBuilder(plain);
        int point = plain.indexOf('.');
        for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return hryvnias < 0 ? "-" + text : text.toString();
    }

    public static String count(long count) {
        return thousands(count * 1000);
    }

    /** Three decimals, or as many more as it takes not to look equal to a norm that the ratio differs from. */
    public static String ratio(Fraction ratio, Norm... norms) {
        if (!ratio.hasValue()) {
            return "n/a";
        }
        for (int decimals = RATIO_DECIMALS; ; decimals++) {
            BigDecimal shown = BigDecimal.valueOf(ratio.numerator())
                    .divide(BigDecimal.valueOf(ratio.denominator()), decimals, RoundingMode.HALF_UP);
            if (Arrays.stream(norms).allMatch(norm -> shown.compareTo(norm.decimal()) == side(ratio, norm))) {
                return shown.toPlainString();
            }
        }
    }

    private static int side(Fraction ratio, Norm norm) {
        return ratio.isBelow(norm) ? -1 : ratio.isAbove(norm) ? 1 : 0;
    }
}
