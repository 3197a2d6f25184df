package org.solvencywatch.files.grid;

/**
 * Cells that a sheet shows as one, whose value is in the first.
 *
 * @param firstRow counted from 1, as {@link GridRow#number} is
 * @param firstColumn counted from 0, as {@link GridRow#cell} is
 */
public record MergedRange(long firstRow, long lastRow, int firstColumn, int lastColumn) {
    boolean spansRows() {
        return lastRow > firstRow && lastColumn >= firstColumn;
    }
}
