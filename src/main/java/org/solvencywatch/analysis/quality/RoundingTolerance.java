package org.solvencywatch.analysis.quality;

import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.filing.LineAmounts;

/** How far a sum may differ from its total through rounding alone, in hryvnias for each figure. */
record RoundingTolerance(double perFigure) {

    /** Full forms are kept in whole thousands and simplified ones to one decimal; the figures show which. */
    static RoundingTolerance of(ExactThreshold rounding, LineAmounts... columns) {
        long unit = 1;
        for (LineAmounts column : columns) {
            unit = Math.max(unit, lastDigit(column));
        }
        return new RoundingTolerance(rounding.value() * (double) unit);
    }

    boolean agree(long one, long other, int figures) {
        return (double) Math.abs(one - other) <= perFigure * figures;
    }

    private static long lastDigit(LineAmounts column) {
        long unit = 1000;
        // Lines from 2600 of an income statement are shares and hryvnias a share, and say nothing of the unit.
        for (int i = 0; i < column.size() && column.codeAt(i) / 100 != 26; i++) {
            while (column.amountAt(i) % unit != 0) {
                unit /= 10;
            }
        }
        return unit;
    }
}
