package org.solvencywatch.files.pdf;

import java.util.List;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.table.PrintedColumns;

/**
 * The headings of a form's table.
 *
 * @param names what stands above the lines' names, which can be the unit
 * @param columns each heading right of the codes, with the width of its cell if {@code edges} has any, else of its text
 * @param edges the vertical borders from the codes rightwards; empty for a table without them
 * @param codeCentre where the codes stand, for pages that go on with another margin
 * @param top the index of its first line on its page
 * @param bottom the index of the line after its last
 */
record TableHead(String names, List<PlacedWord> columns, List<Double> edges, double codeCentre, int top, int bottom) {
    long amountColumns() {
        return columns.stream()
                .map(PlacedWord::text)
                .filter(PrintedColumns::couldHead)
                .count();
    }
}
