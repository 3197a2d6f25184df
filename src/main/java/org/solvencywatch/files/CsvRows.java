package org.solvencywatch.files;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text. A library's reader lets a stray quote take the rest of the file, or the next rows, into
 * one cell; here it costs no more than its own row.
 */
final class CsvRows {
    private static final int LINES_IN_ROW = 30;

    private final BoundedLines lines;
    private final char separator;

    /** Lines that were looked at in case they went on with a quoted cell. One that is too long is absent. */
    private final List<Optional<String>> ahead = new ArrayList<>();

    private long number;

    CsvRows(Reader text, char separator) {
        this.lines = new BoundedLines(text);
        this.separator = separator;
    }

    /** Null after the last. */
    @Nullable
    TableRow next() throws IOException {
        while (look(0)) {
            Optional<String> line = ahead.remove(0);
            long start = ++number;
            if (line.isEmpty()) {
                return TableRow.faulty(start, BoundedLines.TOO_LONG);
            }
            if (line.get().isEmpty() || line.get().startsWith("```")) {
                continue;
            }
            CsvLine split = new CsvLine(line.get(), separator);
            TableRow row = TableRow.of(start, split.isOpen() ? continued(line.get(), split) : split.cells());
            if (row.cells().size() > Bounds.COLUMNS) {
                return TableRow.faulty(start, "the row has more than " + Bounds.COLUMNS + " cells");
            }
            if (row.extent() > 0) {
                return row;
            }
        }
        return null;
    }

    /** The last line that was taken. */
    long line() {
        return number;
    }

    private List<String> continued(String first, CsvLine alone) throws IOException {
        StringBuilder text = new StringBuilder(first);
        for (int more = 0;
                more < LINES_IN_ROW
                        && text.length() < Bounds.LINE_LENGTH
                        && look(more)
                        && ahead.get(more).isPresent();
                more++) {
            CsvLine joined =
                    new CsvLine(text.append('\n').append(ahead.get(more).get()).toString(), separator);
            if (joined.isRegular() && !swallowsARow(joined.cells())) {
                ahead.subList(0, more + 1).clear();
                number += more + 1;
                return joined.cells();
            }
            if (!joined.isOpen()) {
                break;
            }
        }
        return alone.cells();
    }

    /** Two stray quotes in one column look like one cell, which then holds a whole row's separators. */
    private boolean swallowsARow(List<String> cells) {
        return cells.size() > 2
                && cells.stream()
                        .anyMatch(cell -> cell.contains("\n")
                                && cell.chars().filter(c -> c == separator).count() >= cells.size() - 1);
    }

    private boolean look(int index) throws IOException {
        while (ahead.size() <= index && lines.advance()) {
            ahead.add(Optional.ofNullable(lines.current()));
        }
        return index < ahead.size();
    }
}
