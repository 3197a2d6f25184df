package org.solvencywatch.files;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not blank, with its cells stripped.
 *
 * @param number its line in a file, or its row on a sheet
 * @param typed the cells that a workbook holds as numbers; they have a decimal point whatever its texts have
 * @param fault why it could not be split into cells, or null
 */
record TableRow(
        long number,
        List<String> cells,
        BitSet typed,
        @Nullable String fault) {
    private static final BitSet NONE = new BitSet(0);

    static TableRow of(long number, List<String> cells) {
        return new TableRow(number, cells, NONE, null);
    }

    static TableRow faulty(long number, String fault) {
        return new TableRow(number, List.of(), NONE, fault);
    }

    /** Empty past the end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number of cells up to the last that is filled. */
    int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }
}
