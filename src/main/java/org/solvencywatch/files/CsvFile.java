package org.solvencywatch.files;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into rows. */
final class CsvFile {
    private static final int FIELD_LENGTH = 1 << 20;

    /** Takes a row that is not blank, with its cells stripped. */
    interface RowSink {
        void row(long line, List<String> cells) throws Unreadable;
    }

    private CsvFile() {}

    /** The first row holds the headings, and each of the others a filing. */
    static void read(String name, DecodedText text, FilingSink sink) throws IOException, Unreadable {
        split(text, new RowSink() {
            private @Nullable WideTable table;

            @Override
            public void row(long line, List<String> cells) throws Unreadable {
                if (table == null) {
                    table = new WideTable(cells, note -> sink.note(name, note));
                } else {
                    readRow(name + " line " + line, table, cells, sink);
                }
            }
        });
    }

    @SuppressWarnings("removal") // Without the leniency, one stray quote in a name would end the file.
    static void split(DecodedText text, RowSink sink) throws IOException, Unreadable {
        long line = 0;
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(separator(text.head()))
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(FIELD_LENGTH)
                .ofCsvRecord(text.reader())) {

            for (Iterator<CsvRecord> each = rows.iterator(); hasNext(each, line); ) {
                CsvRecord row = each.next();
                line = row.getStartingLineNumber();
                List<String> cells = row.getFields().stream().map(String::strip).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    sink.row(line, cells);
                }
            }
        }
    }

    private static void readRow(String place, WideTable table, List<String> cells, FilingSink sink) {
        try {
            sink.filing(place, table.filing(cells));
        } catch (Unreadable e) {
            sink.refused(place, e.getMessage());
        }
    }

    private static boolean hasNext(Iterator<CsvRecord> rows, long lastLine) throws Unreadable {
        try {
            return rows.hasNext();
        } catch (CsvParseException | UncheckedIOException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new Unreadable("nothing after line " + lastLine + " could be read: " + cause.getMessage());
        }
    }

    /** Whichever the line of headings has most of. */
    private static char separator(String head) {
        String headings =
                head.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(separator ->
                        headings.chars().filter(c -> c == separator).count()))
                .orElseThrow();
    }
}
