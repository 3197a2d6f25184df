package org.solvencywatch.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.MergedRange;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Joins a line's code to amounts that stand a row above or below it, as they do where the code's cell is merged. */
final class SplitLineJoiner {
    /**
     * A line code with the row that has its amounts.
     *
     * @param code 0 where the row has none, and none could be found for it
     * @param previous the code before it
     * @param inferred whether only the rows' names show that the two belong together
     * @param leftOut the rows before it that have an amount and belong to no line
     */
    record JoinedLine(int code, int previous, PrintedRow amounts, boolean inferred, List<PrintedRow> leftOut) {
        Text doubt() {
            return inferred
                    ? Text.of(
                            "the amounts of line {} stand on another row than its code, so every total must agree",
                            "суми рядка {} стоять не поряд із його кодом, тому мають збігатися всі підсумки",
                            code)
                    : Text.of(
                            "line {} is printed twice, so every total must agree",
                            "рядок {} надруковано двічі, тому мають збігатися всі підсумки",
                            code);
        }
    }

    private final TableContext context;
    private final int codeColumn;
    private final List<PrintedRow> held = new ArrayList<>();
    private @Nullable NavigableMap<Long, Long> mergedCodes;

    /** The last row with a code, while it still lacks amounts. */
    private @Nullable PrintedRow bare;

    private int lastCode;

    SplitLineJoiner(TableContext context, int codeColumn) {
        this.context = context;
        this.codeColumn = codeColumn;
    }

    /** Whether a row of amounts with no code is the rest of the line above. */
    boolean continuesLastLine(PrintedRow row) {
        return bare != null && (isMerged(bare, row) || runsOn(bare, row));
    }

    /** Keeps a row of amounts with no code, since the next line may turn out to be its own. */
    void hold(PrintedRow row) {
        if (held.size() < ReadLimits.TITLE_ROWS) {
            held.add(row);
        }
    }

    List<PrintedRow> takeHeld() {
        List<PrintedRow> rows = List.copyOf(held);
        held.clear();
        return rows;
    }

    /** {@code marked} is whether the row has an amount or a dash. */
    JoinedLine next(PrintedRow row, boolean marked) {
        int previous = lastCode;
        if (CellParser.isBlank(row.codeCell())) {
            PrintedRow coded = continuesLastLine(row) ? bare : null;
            bare = null;
            return coded == null
                    ? new JoinedLine(0, previous, row, false, takeHeld())
                    : new JoinedLine(previous, previous, row, !isMerged(coded, row), takeHeld());
        }
        lastCode = row.code();
        PrintedRow above = held.isEmpty() || marked ? null : held.get(held.size() - 1);
        if (above != null && runsOn(above, row)) {
            held.remove(held.size() - 1);
            bare = null;
            return new JoinedLine(lastCode, previous, above, true, takeHeld());
        }
        bare = marked ? null : row;
        return new JoinedLine(lastCode, previous, row, false, takeHeld());
    }

    /** Whether two rows read as one line: the first announces the second, one has no name, or a name wraps. */
    private boolean runsOn(PrintedRow upper, PrintedRow lower) {
        boolean wraps =
                context.grid().origin() != GridOrigin.CELLS && lower.name().matches("\\p{Ll}.*");
        return lower.cells().number() - upper.cells().number() <= 1
                && (upper.name().endsWith(":")
                        || upper.name().isEmpty() != lower.name().isEmpty()
                        || wraps);
    }

    private boolean isMerged(PrintedRow upper, PrintedRow lower) {
        Map.Entry<Long, Long> range = mergedCodes().floorEntry(upper.cells().number());
        return range != null && lower.cells().number() <= range.getValue();
    }

    /** The last row of each merged code cell, by its first. */
    private NavigableMap<Long, Long> mergedCodes() {
        if (mergedCodes == null) {
            mergedCodes = new TreeMap<>();
            try {
                for (MergedRange range : context.survey().mergedIn(context.grid())) {
                    if (range.firstColumn() <= codeColumn && codeColumn <= range.lastColumn()) {
                        mergedCodes.put(range.firstRow(), range.lastRow());
                    }
                }
            } catch (IOException | UnreadableException e) {
                // The pass over the sheet's rows meets the same fault, and reports it.
            }
        }
        return mergedCodes;
    }
}
