package org.solvencywatch.valuation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** The kind of a figure in a valuation, which decides how it is rounded and shown. */
enum QuantityKind {
    AMOUNT,
    RATE,
    NUMBER;

    /** Rounds an amount to the hryvnia, and the others enough to drop floating-point error. */
    double published(double value) {
        return BigDecimal.valueOf(value)
                .setScale(this == AMOUNT ? 3 : 10, RoundingMode.HALF_UP)
                .doubleValue();
    }

    Text result(@Nullable Double value) {
        if (value == null) {
            return NumberText.NO_VALUE;
        }
        return switch (this) {
            case AMOUNT, NUMBER -> NumberText.rounded(value, 2, List.of());
            case RATE -> NumberText.percent(value, 2);
        };
    }

    /** Inside a formula, with no trailing zeros. */
    Text of(double value) {
        BigDecimal shown = BigDecimal.valueOf(value)
                .movePointRight(this == RATE ? 2 : 0)
                .setScale(this == AMOUNT ? 3 : 4, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return Text.plain(this == RATE ? "{}%" : "{}", NumberText.of(shown));
    }
}
