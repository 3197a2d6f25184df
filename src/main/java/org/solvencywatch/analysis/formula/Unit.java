package org.solvencywatch.analysis.formula;

import java.util.List;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;

/** What a figure is measured in. */
public enum Unit {
    /** Hryvnias inside, thousands outside. */
    AMOUNT,
    RATIO,
    DAYS;

    public double published(double value) {
        return this == AMOUNT ? value / 1000 : value;
    }

    /** {@code limits} are those that the value must not seem to equal. */
    public Text shown(double value, List<Double> limits) {
        return switch (this) {
            case AMOUNT -> Numbers.thousands(Math.round(value));
            case RATIO -> Numbers.rounded(value, Numbers.RATIO_DECIMALS, limits);
            case DAYS -> Numbers.rounded(value, 1, limits);
        };
    }

    public Text shown(Value value) {
        return value.isKnown() ? shown(value.number(), List.of()) : Numbers.NO_VALUE;
    }
}
