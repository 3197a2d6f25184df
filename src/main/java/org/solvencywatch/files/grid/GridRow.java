package org.solvencywatch.files.grid;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/**
 * A row that is not blank, with its cells stripped.
 *
 * @param number its line in a file, or its row on a sheet
 * @param typed the cells that a workbook stores as numbers, which always have a decimal point
 * @param fault why it could not be split into cells, or null
 */
public record GridRow(
        long number,
        List<String> cells,
        BitSet typed,
        @Nullable Text fault) {
    private static final BitSet NONE = new BitSet(0);

    static GridRow of(long number, List<String> cells) {
        return new GridRow(number, cells, NONE, null);
    }

    static GridRow faulty(long number, Text fault) {
        return new GridRow(number, List.of(), NONE, fault);
    }

    /** Empty past the end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number of cells up to the last that is filled. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }
}
