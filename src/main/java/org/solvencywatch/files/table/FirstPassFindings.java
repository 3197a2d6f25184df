package org.solvencywatch.files.table;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.grid.MergedRange;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;

/** What the first pass over a file's tables finds, such as its decimal mark, for the last pass to read them by. */
final class FirstPassFindings {
    private final FileNotation notation;
    private final DraftCollector drafts = new DraftCollector();
    private final Map<Form, Set<AmountTarget>> wideLines = new EnumMap<>(Form.class);
    private boolean someRowFits;
    private boolean opened;
    private @Nullable Form split;
    private @Nullable CellGrid mergedSheet;
    private List<MergedRange> merged = List.of();

    FirstPassFindings(ReadOptions options) {
        this.notation = new FileNotation(options.decimal(), options.naming());
    }

    FileNotation notation() {
        return notation;
    }

    DraftCollector drafts() {
        return drafts;
    }

    /** Keeps the last sheet's merged cells, since finding them parses the sheet, and each of its tables asks. */
    @SuppressWarnings("ReferenceEquality") // Comparing two sheets by value would compare all their cells.
    List<MergedRange> mergedIn(CellGrid sheet) throws IOException, UnreadableException {
        if (sheet != mergedSheet) {
            merged = sheet.mergedAcrossRows();
            mergedSheet = sheet;
        }
        return merged;
    }

    /** Records that some table had a valid header row. */
    void opened() {
        opened = true;
    }

    boolean isOpened() {
        return opened;
    }

    void seeAmount(GridRow row, int column) {
        String cell = row.cell(column);
        if (!cell.isEmpty() && !row.typed().get(column)) {
            notation.seeAmount(cell);
        }
    }

    void seeWidth(GridRow row, GridRow headings) {
        someRowFits |= row.cells().size() == headings.cells().size();
    }

    /** Refuses a row of the wrong width: an extra separator, as in an unquoted {@code 12,5}, shifts later cells. */
    void requireFit(CellGrid grid, GridRow row, GridRow headings) throws UnreadableException {
        if (row.fault() != null) {
            throw new UnreadableException(row.fault());
        }
        int width = row.cells().size();
        boolean delimited = grid.sheetName() == null;
        if (row.extent() > headings.cells().size()
                || (delimited
                        && (width < headings.extent()
                                || (width > headings.cells().size() && someRowFits)))) {
            throw new UnreadableException(
                    "the row has {} cells under {} headings",
                    "клітинок у рядку: {}, а стовпців у шапці: {}",
                    delimited ? width : row.extent(),
                    headings.cells().size());
        }
    }

    /** Detects a statement split across tables, whose halves would be read as two versions of it. */
    void seeLines(Form form, Set<AmountTarget> lines) {
        Set<AmountTarget> earlier = wideLines.putIfAbsent(form, lines);
        if (earlier != null && Collections.disjoint(earlier, lines)) {
            split = form;
        }
    }

    void requireWholeStatements() throws UnreadableException {
        if (split != null) {
            throw new UnreadableException(
                    "its tables have different lines of the {} statement; put each statement in one table",
                    "{} розбито на кілька таблиць із різними рядками; розмістіть кожну форму в одній таблиці",
                    split.text());
        }
    }
}
