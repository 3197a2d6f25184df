package org.solvencywatch.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over one sheet: finds its titles and headings, and gives each row to the table that it stands in. */
final class SheetWalk {
    /** What a pass does with a row. */
    interface Step {
        void take(Table table, TableRow row) throws Unreadable;
    }

    private final Setting setting;
    private final Step step;

    /** Rows that no table has taken, which may be the title of the next. */
    private final List<TableRow> above = new ArrayList<>();

    private @Nullable Table table;
    private @Nullable Title title;
    private boolean headed;

    SheetWalk(Setting setting, Step step) {
        this.setting = setting;
        this.step = step;
    }

    void row(TableRow row) throws Unreadable {
        Layout layout = Layout.of(row);
        if (layout != null && (table == null || !isData(table, layout, row))) {
            open(layout, row);
        } else if (table != null && table.takes(row)) {
            leaveOutAbove();
            step.take(table, row);
        } else if (above.size() < Bounds.TITLE_ROWS) {
            above.add(row);
        } else if (headed) {
            TableRow oldest = above.remove(0);
            above.add(row);
            if (table != null) {
                table.leftOut(oldest);
            }
        } else {
            throw new NoTable();
        }
    }

    /** A row of amounts that all happen to be line codes. Headings under a table must name something. */
    private static boolean isData(Table table, Layout layout, TableRow row) {
        return layout == Layout.WIDE
                && table.takes(row)
                && row.cells().stream().filter(Heading::isKnown).count() < 2;
    }

    private void open(Layout layout, TableRow headings) {
        // What follows a table that was refused is its rows, and no title.
        List<TableRow> titleRows =
                headed && table == null ? above.stream().filter(Table::isRemark).toList() : List.copyOf(above);
        above.clear();
        headed = true;
        table = null;
        try {
            title = TitleRows.read(titleRows)
                    .after(title != null ? title : layout == Layout.PRINTED ? setting.earlier() : Title.NONE);
            table = layout.open(headings, title, setting);
        } catch (Unreadable e) {
            setting.sink().refused(setting.grid().placeOf(headings), e.getMessage());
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
        return headed;
    }

    /** The title in force at the end, which a later sheet's form goes on with. */
    Title title() {
        try {
            return title != null ? title : TitleRows.read(above).after(setting.earlier());
        } catch (Unreadable e) {
            return setting.earlier();
        }
    }

    /** Of a sheet with no headings: its first rows. */
    List<TableRow> rows() {
        return above;
    }

    /** Ends the search of a sheet that shows no headings. */
    static final class NoTable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoTable() {
            super(null, null, false, false);
        }
    }
}
