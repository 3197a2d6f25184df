package org.solvencywatch.analysis.formula;

import java.util.List;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** What a figure is measured in. */
public enum FormulaUnit {
    /** Computed in hryvnias, and published in thousands. */
    AMOUNT,
    RATIO,
    DAYS;

    public double published(double value) {
        return this == AMOUNT ? value / 1000 : value;
    }

    /** Formats a value, with enough decimals not to look equal to one of {@code limits}. */
    public Text format(double value, List<Double> limits) {
        return switch (this) {
            case AMOUNT -> NumberText.thousands(Math.round(value));
            case RATIO -> NumberText.rounded(value, NumberText.RATIO_DECIMALS, limits);
            case DAYS -> NumberText.rounded(value, 1, limits);
        };
    }

    public Text format(FormulaValue value) {
        return value.isKnown() ? format(value.number(), List.of()) : NumberText.NO_VALUE;
    }
}
