package org.solvencywatch.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Delimited text as a grid. */
record CsvFile(DecodedText text, char separator) implements Grid {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[\r\n]");

    /** Null unless some separator makes one of the first rows a row of headings; a title may have any of them. */
    static @Nullable CsvFile headed(DecodedText text, Predicate<TableRow> isHeadings) throws IOException {
        Matcher declared = DECLARED.matcher(text.head());
        CsvFile best = null;
        long bestLine = Long.MAX_VALUE;
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            CsvRows rows = new CsvRows(new StringReader(text.head()), separator);
            TableRow row = rows.next();
            for (int seen = 0; row != null && row.number() < bestLine && seen <= Bounds.TITLE_ROWS; seen++) {
                if (row.cells().size() > 1 && isHeadings.test(row)) {
                    best = new CsvFile(text, separator);
                    bestLine = row.number();
                }
                row = rows.next();
            }
        }
        return best;
    }

    /** With whichever separator it has most of, for a file whose headings were not found. */
    static CsvFile guessed(DecodedText text) {
        return new CsvFile(
                text,
                SEPARATORS
                        .chars()
                        .mapToObj(c -> (char) c)
                        .max(Comparator.comparingLong(separator ->
                                text.head().chars().filter(c -> c == separator).count()))
                        .orElseThrow());
    }

    @Override
    public String place() {
        return text.content().name();
    }

    @Override
    public String placeOf(TableRow row) {
        return place() + " line " + row.number();
    }

    @Override
    public @Nullable String sheetName() {
        return null;
    }

    @Override
    public void rows(boolean last, Reading<TableRow> reading) throws IOException, Unreadable {
        try (Reader reader = (last ? text : text.quiet()).open()) {
            CsvRows rows = new CsvRows(reader, separator);
            for (TableRow row = next(rows); row != null; row = next(rows)) {
                reading.read(row);
            }
        }
    }

    private static @Nullable TableRow next(CsvRows rows) throws Unreadable {
        try {
            return rows.next();
        } catch (IOException e) {
            throw new Unreadable("nothing after line " + rows.line() + " could be read: " + Unreadable.describe(e));
        }
    }
}
