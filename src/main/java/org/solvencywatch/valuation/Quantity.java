package org.solvencywatch.valuation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;

/** What a figure of the workings is, and so how it is rounded and shown. */
enum Quantity {
    AMOUNT,
    RATE,
    NUMBER;

    /** An amount to the hryvnia, and the others short of the error of binary arithmetic. */
    double published(double value) {
        return BigDecimal.valueOf(value)
                .setScale(this == AMOUNT ? 3 : 10, RoundingMode.HALF_UP)
                .doubleValue();
    }

    Text result(@Nullable Double value) {
        if (value == null) {
            return Numbers.NO_VALUE;
        }
        return switch (this) {
            case AMOUNT -> Numbers.rounded(value, 2, List.of());
            case RATE -> Numbers.percent(value, 2);
            case NUMBER -> Numbers.rounded(value, 3, List.of());
        };
    }

    /** Inside a formula, with no trailing zeros. */
    Text of(double value) {
        BigDecimal shown = BigDecimal.valueOf(value)
                .movePointRight(this == RATE ? 2 : 0)
                .setScale(this == AMOUNT ? 3 : 4, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return Text.plain(this == RATE ? "{}%" : "{}", Numbers.of(shown));
    }
}
