package org.solvencywatch.files.grid;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.BoundedLineReader;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.i18n.Text;

/**
 * Reads rows of delimited text. Hand-written, because FastCSV lets a stray quote take the following rows into one cell;
 * here it damages only its own row.
 */
final class CsvRowReader {
    private static final int LINES_IN_ROW = 30;

    private final BoundedLineReader lines;
    private final char separator;

    /** Lines read ahead in case they continue a quoted cell. An overlong line is empty. */
    private final List<Optional<String>> ahead = new ArrayList<>();

    private long number;

    CsvRowReader(Reader text, char separator) {
        this.lines = new BoundedLineReader(text);
        this.separator = separator;
    }

    /** Null after the last. */
    @Nullable
    GridRow next() throws IOException {
        while (look(0)) {
            Optional<String> line = ahead.remove(0);
            long start = ++number;
            if (line.isEmpty()) {
                return GridRow.faulty(start, BoundedLineReader.TOO_LONG);
            }
            if (line.get().isEmpty() || line.get().startsWith("```")) {
                continue;
            }
            CsvLineSplitter split = new CsvLineSplitter(line.get(), separator);
            GridRow row = GridRow.of(start, split.isOpen() ? continued(line.get(), split) : split.cells());
            if (row.cells().size() > ReadLimits.COLUMNS) {
                return GridRow.faulty(
                        start,
                        Text.of("the row has more than {} cells", "у рядку понад {} клітинки", ReadLimits.COLUMNS));
            }
            if (row.extent() > 0) {
                return row;
            }
        }
        return null;
    }

    /** The number of the last line read. */
    long line() {
        return number;
    }

    private List<String> continued(String first, CsvLineSplitter alone) throws IOException {
        StringBuilder text = new StringBuilder(first);
        for (int more = 0;
                more < LINES_IN_ROW
                        && text.length() < ReadLimits.LINE_LENGTH
                        && look(more)
                        && ahead.get(more).isPresent();
                more++) {
            CsvLineSplitter joined = new CsvLineSplitter(
                    text.append('\n').append(ahead.get(more).get()).toString(), separator);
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
