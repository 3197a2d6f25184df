package org.solvencywatch.files.table;

import java.io.IOException;
import java.util.function.Predicate;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.CashFlowEvidence;
import org.solvencywatch.i18n.Text;

/** Looks ahead in a table that has a tag and a value on each row, for what its headings cannot show. */
final class TaggedRowScanner {
    private static final int FIRST_ROWS = 2 * ReadLimits.TITLE_ROWS;

    private TaggedRowScanner() {}

    /** Whether the rows are such. A printed form with one column of amounts can have the same headings. */
    static boolean hasTags(GridRow headings, CellGrid grid) throws UnreadableException {
        if (headings.cells().stream()
                .noneMatch(cell -> HeaderField.normal(cell).matches("(?:amount|value|сума|значення).*"))) {
            return false;
        }
        int column = HeaderField.columns(headings.cells()).getOrDefault(HeaderField.LINE, 0);
        boolean[] found = {false};
        int[] rows = {0};
        scan(grid, row -> {
            AmountTag tag = AmountTag.inExport(row.cell(column));
            found[0] = tag != null && tag.form() != null;
            return !found[0] && ++rows[0] < FIRST_ROWS;
        });
        return found[0];
    }

    /** What the whole sheet shows of Form 3's columns. It costs a pass. */
    static CashFlowEvidence cashFlows(CellGrid grid, int tags, int amounts) {
        CashFlowEvidence evidence = new CashFlowEvidence();
        scan(grid, row -> {
            AmountTag tag = AmountTag.inExport(row.cell(tags));
            if (tag != null) {
                evidence.see(tag, row.cell(amounts));
            }
            return true;
        });
        return evidence;
    }

    private static void scan(CellGrid grid, Predicate<GridRow> goOn) {
        try {
            grid.rows(false, row -> {
                if (!goOn.test(row)) {
                    throw new UnreadableException(Text.NONE);
                }
            });
        } catch (IOException | UnreadableException e) {
            // Either enough was seen, or the reading itself will stop at the same row, and report it.
        }
    }
}
