package org.solvencywatch.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;

/** One pass over one sheet: finds its titles and header rows, and gives each other row to its table's reader. */
final class SheetScanner {
    /** What a pass does with a row. */
    interface Step {
        void take(TableReader table, GridRow row) throws UnreadableException;
    }

    private final TableContext context;
    private final Step step;

    /** Rows that no table has taken, which may be the title of the next. */
    private final List<GridRow> above = new ArrayList<>();

    private @Nullable TableReader table;
    private @Nullable TableTitle title;
    private boolean headed;

    SheetScanner(TableContext context, Step step) {
        this.context = context;
        this.step = step;
    }

    void row(GridRow read) throws UnreadableException {
        GridRow row = withHeadingsAbove(read);
        TableLayout layout = layoutHeadedBy(row);
        if (layout != null && (table == null || !isData(table, layout, row))) {
            open(layout, row);
        } else if (table != null && table.takes(row)) {
            leaveOutAbove();
            step.take(table, row);
        } else if (above.size() < ReadLimits.TITLE_ROWS) {
            above.add(row);
        } else if (headed) {
            GridRow oldest = above.remove(0);
            above.add(row);
            if (table != null) {
                table.leftOut(oldest);
            }
        } else {
            throw new NoTableException();
        }
    }

    /** A form's headings can begin on the row above "Код рядка". They are moved down, and out of the title. */
    private GridRow withHeadingsAbove(GridRow row) {
        GridRow upper = above.isEmpty() ? null : above.get(above.size() - 1);
        int codes = upper == null || upper.number() + 1 != row.number() ? -1 : PrintedColumns.codeColumn(row.cells());
        if (upper == null
                || codes < 0
                || upper.filled().isEmpty()
                || IntStream.rangeClosed(0, codes)
                        .anyMatch(at -> !upper.cell(at).isEmpty())
                || !upper.filled().stream()
                        .allMatch(cell -> !cell.matches(".*[0-9].*") && PrintedColumns.couldHead(cell))) {
            return row;
        }
        above.remove(above.size() - 1);
        List<String> cells = IntStream.range(0, Math.max(row.cells().size(), upper.extent()))
                .mapToObj(at -> CellParser.stripped(upper.cell(at) + " " + row.cell(at)))
                .toList();
        return new GridRow(row.number(), cells, row.typed(), row.fault());
    }

    /** A page holds only printed forms, whatever words its headings have. */
    private @Nullable TableLayout layoutHeadedBy(GridRow row) {
        if (context.grid().origin() == GridOrigin.CELLS) {
            return TableLayout.of(row);
        }
        return HeaderField.LINE.isOwnName(row.cell(1)) ? TableLayout.PRINTED : null;
    }

    /** Whether an apparent header row is data whose amounts all happen to look like line codes. */
    private static boolean isData(TableReader table, TableLayout layout, GridRow row) {
        return layout == TableLayout.WIDE
                && table.takes(row)
                && row.cells().stream().filter(HeaderField::isKnown).count() < 2;
    }

    private void open(TableLayout layout, GridRow headings) {
        // After a refused table, its leftover rows must not be read as the next one's title.
        List<GridRow> titleRows = headed && table == null
                ? above.stream().filter(TableReader::isRemark).toList()
                : List.copyOf(above);
        above.clear();
        if (table != null) {
            table.finish();
        }
        headed = true;
        table = null;
        try {
            TableTitle own = TitleParser.read(titleRows, context);
            // Later headings of a form may speak of the hryvnias of its section on shares.
            if (layout == TableLayout.PRINTED && (title == null || own.form() != FormName.UNSTATED)) {
                own = own.and(HeaderField.UNIT, PrintedColumns.unitsIn(headings.cells()));
            }
            title = own.after(
                    title != null ? title : layout == TableLayout.PRINTED ? context.earlier() : TableTitle.NONE);
            table = title.form() == FormName.CONSOLIDATED
                    ? ConsolidatedTableReader.passOver(headings, context)
                    : layout.open(headings, title, context);
        } catch (UnreadableException e) {
            context.sink().refused(context.grid().placeOf(headings), e.text());
        }
    }

    private void leaveOutAbove() {
        if (table != null) {
            above.forEach(table::leftOut);
        }
        above.clear();
    }

    /** Whether the sheet had headings. */
    boolean finish() {
        if (headed) {
            leaveOutAbove();
        }
        if (table != null) {
            table.finish();
        }
        return headed;
    }

    /** The last title on the sheet, which a form on the next sheet inherits. */
    TableTitle title() {
        try {
            return title != null ? title : TitleParser.read(above, context).after(context.earlier());
        } catch (UnreadableException e) {
            return context.earlier();
        }
    }

    /** The first rows of a sheet that has no header row. */
    List<GridRow> rows() {
        return above;
    }

    /** Stops the scan of a sheet whose first rows have no header row. */
    static final class NoTableException extends RuntimeException {
        NoTableException() {
            super(null, null, false, false);
        }
    }
}
