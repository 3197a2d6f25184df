package org.solvencywatch.analysis.quality;

import org.solvencywatch.analysis.rules.Norm;
import org.solvencywatch.filing.Lines;

/**
 * How far rounding can take a sum from its total.
 *
 * @param perFigure hryvnias
 */
record Tolerance(double perFigure) {

    /** Full forms are kept in whole thousands and simplified ones to one decimal; the figures show which. */
    static Tolerance of(Norm rounding, Lines... columns) {
        long unit = 1;
        for (Lines column : columns) {
            unit = Math.max(unit, lastDigit(column));
        }
        return new Tolerance(rounding.value() * (double) unit);
    }

    boolean agree(long one, long other, int figures) {
        return (double) Math.abs(one - other) <= perFigure * figures;
    }

    private static long lastDigit(Lines column) {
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
