package org.solvencywatch.files;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;

/** What a first pass over a file's tables learns, for the last to read them by. */
final class Survey {
    private final Notation notation;
    private final Drafts drafts = new Drafts();
    private final Map<Form, Set<Slot>> wideLines = new EnumMap<>(Form.class);
    private boolean someRowFits;
    private boolean opened;
    private @Nullable Form split;

    Survey(Hints hints) {
        this.notation = new Notation(hints.decimal());
    }

    Notation notation() {
        return notation;
    }

    Drafts drafts() {
        return drafts;
    }

    /** Some table's headings were sound. */
    void opened() {
        opened = true;
    }

    boolean isOpened() {
        return opened;
    }

    void seeAmount(TableRow row, int column) {
        if (!row.typed().get(column)) {
            notation.seeAmount(row.cell(column));
        }
    }

    void seeWidth(TableRow row, TableRow headings) {
        someRowFits |= row.cells().size() == headings.cells().size();
    }

    /** A separator too many, as from an unquoted {@code 12,5}, moves every later cell to the wrong line. */
    void requireFit(Grid grid, TableRow row, TableRow headings) throws Unreadable {
        if (row.fault() != null) {
            throw new Unreadable(row.fault());
        }
        int width = row.cells().size();
        boolean delimited = grid.sheetName() == null;
        if (row.extent() > headings.cells().size()
                || (delimited
                        && (width < headings.extent()
                                || (width > headings.cells().size() && someRowFits)))) {
            throw new Unreadable("the row has " + (delimited ? width : row.extent()) + " cells under "
                    + headings.cells().size() + " headings");
        }
    }

    /** Assets on one sheet and liabilities on another would be two versions of the balance, each half empty. */
    void seeLines(Form form, Set<Slot> lines) {
        Set<Slot> earlier = wideLines.putIfAbsent(form, lines);
        if (earlier != null && Collections.disjoint(earlier, lines)) {
            split = form;
        }
    }

    void requireWholeStatements() throws Unreadable {
        if (split != null) {
            throw new Unreadable("its tables have different lines of the " + split.field()
                    + " statement; put each statement in one table");
        }
    }
}
