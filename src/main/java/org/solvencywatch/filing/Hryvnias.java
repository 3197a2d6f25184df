package org.solvencywatch.filing;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Amounts travel as thousands of hryvnias and are computed with as whole hryvnias. */
public final class Hryvnias {
    private Hryvnias() {}

    /** Rounds the decimal number that the filer wrote to the hryvnia, a half away from zero. */
    public static long ofThousands(double thousands) {
        double scaled = thousands * 1000;
        long nearest = Math.round(scaled);
        // Floating-point error matters only near a half, or in a very large number.
        if (Math.abs(scaled) < 1e13 && Math.abs(scaled - (double) nearest) < 0.49) {
            return nearest;
        }
        return BigDecimal.valueOf(thousands)
                .movePointRight(3)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    public static double toThousands(long hryvnias) {
        return (double) hryvnias / 1000;
    }
}
