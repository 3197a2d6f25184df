package org.solvencywatch.backtest.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds fitted numbers, so that a model file is easy to read and holds exactly the model that was measured. */
final class DecimalRounding {
    private DecimalRounding() {}

    static double toDecimals(double number, int decimals) {
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }

    static double toDigits(double number, int digits) {
        return new BigDecimal(number)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .doubleValue();
    }
}
