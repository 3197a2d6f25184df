package org.solvencywatch.files.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Collects a sheet's cells in any order, within the workbook's limits. */
final class StoredGridBuilder {
    private static final int CELL_BYTES = 44;
    private static final Comparator<StoredCell> BY_POSITION =
            Comparator.comparingInt(StoredCell::row).thenComparingInt(StoredCell::column);

    private final WorkbookLimiter limiter;
    private final List<StoredCell> cells = new ArrayList<>();
    private final List<MergedRange> merged = new ArrayList<>();

    StoredGridBuilder(WorkbookLimiter limiter) {
        this.limiter = limiter;
    }

    void text(long row, long column, String text) throws UnreadableException {
        String stripped = CellParser.stripped(text);
        if (!stripped.isEmpty()) {
            add(row, column, limiter.hold(stripped), Double.NaN);
        }
    }

    void number(long row, long column, double number) throws UnreadableException {
        add(row, column, Double.isFinite(number) ? null : "#NUM!", number);
    }

    void date(long row, long column, String date) throws UnreadableException {
        add(row, column, limiter.hold(date), 0);
    }

    private void add(long row, long column, @Nullable String text, double number) throws UnreadableException {
        if (row > ReadLimits.SHEET_ROWS || column >= ReadLimits.COLUMNS) {
            throw new UnreadableException(
                    "the workbook is damaged: row {} has a cell outside the sheet",
                    "книгу пошкоджено: у рядку {} є клітинка за межами аркуша",
                    row);
        }
        limiter.hold(CELL_BYTES);
        cells.add(new StoredCell((int) row, (int) column, text, number));
    }

    /** Keeps the range only if it spans rows. */
    void merge(MergedRange range) throws UnreadableException {
        if (range.spansRows()) {
            limiter.hold(CELL_BYTES);
            merged.add(range);
            WorkbookLimiter.requireFewMerged(merged.size());
        }
    }

    /** A cell that was written twice keeps its last value, as in Excel. */
    StoredGrid build(Text workbook, String sheetName) throws UnreadableException {
        cells.sort(BY_POSITION);
        List<StoredCell> kept = new ArrayList<>(cells.size());
        for (int at = 0; at < cells.size(); at++) {
            StoredCell cell = cells.get(at);
            boolean endsRow = at + 1 == cells.size() || cells.get(at + 1).row() != cell.row();
            if (endsRow) {
                // The blank cells before it are filled in on every pass.
                limiter.hold(cell.column());
            }
            if (endsRow || cells.get(at + 1).column() != cell.column()) {
                kept.add(cell);
            }
        }
        return new StoredGrid(SheetGrid.placeOf(workbook, sheetName), sheetName, kept, List.copyOf(merged));
    }
}
