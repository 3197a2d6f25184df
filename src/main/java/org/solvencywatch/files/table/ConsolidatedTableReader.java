package org.solvencywatch.files.table;

import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Passes over a table whose title says that it is consolidated. */
record ConsolidatedTableReader() implements TableReader {
    static TableReader passOver(GridRow headings, TableContext context) {
        context.passOverOnce(
                headings,
                Text.of(
                        "the form is consolidated, so it is the group's and not the company's own",
                        "форма консолідована, тож це звіт групи, а не самого підприємства"));
        return new ConsolidatedTableReader();
    }

    /** Rows with line codes, so that what is left is the next table's title. */
    @Override
    public boolean takes(GridRow row) {
        return !PrintedRow.hasTitleWords(row)
                && PeriodParser.mentionedIn(SafeText.cut(String.join(" ", row.filled()), 300))
                        .isEmpty()
                && row.cells().stream().anyMatch(cell -> AmountTarget.Line.exists(LineCodeParser.inCell(cell)));
    }

    @Override
    public void survey(GridRow row) {}

    @Override
    public boolean spansRows() {
        return false;
    }

    @Override
    public void count(GridRow row) {}

    @Override
    public void read(GridRow row) {}

    @Override
    public void leftOut(GridRow row) {}
}
