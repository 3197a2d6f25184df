package org.solvencywatch.files.table;

import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Reads the rows under one header row, in one of the layouts. Each pass over a file creates its own. */
interface TableReader {
    Text ROW_OF_TOTALS = Text.of("it is a row of totals", "це підсумковий рядок");
    /** Whether the row is the table's own, and not a remark or the title of the next. */
    boolean takes(GridRow row);

    /** The first pass, which learns how the file writes numbers and dates. */
    void survey(GridRow row);

    /** Whether a filing can take several rows, so that they must be counted before they are read. */
    boolean spansRows();

    void count(GridRow row);

    /** The last pass. It reports a bad row to the sink, and throws if the rest of the sheet cannot be read. */
    void read(GridRow row) throws UnreadableException;

    /** Receives a row that it did not take, and that is not the next table's title either. */
    void leftOut(GridRow row);

    /** No more rows will come. */
    default void finish() {}

    /** Whether the row is only words, such as a footnote. One that holds separators may be badly split data. */
    static boolean isRemark(GridRow row) {
        if (row.fault() != null || CellParser.isDigits(row.cell(0)) || row.extent() > 3) {
            return false;
        }
        String text = String.join(" ", row.filled());
        return row.filled().stream().noneMatch(cell -> WrittenNumber.of(cell) != null)
                && text.chars().anyMatch(Character::isLetter)
                && row.filled().get(0).chars().anyMatch(c -> c == ' ' || c == ':')
                && text.chars().filter(c -> ";,\t|".indexOf(c) >= 0).count() < 2;
    }
}
