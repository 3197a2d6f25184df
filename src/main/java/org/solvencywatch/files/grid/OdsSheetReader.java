package org.solvencywatch.files.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;

/** Reads the cells of one ODS sheet. Repeated blank rows and cells are only counted, however many they are. */
final class OdsSheetReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    /** OpenOffice saves a failed formula as the number 0, and tells it only by such a text, in any language. */
    private static final Pattern ERROR = Pattern.compile("#\\p{L}.*|\\p{L}+: ?\\d{3}");

    private static final Set<String> NUMBER_TYPES = Set.of("float", "currency", "percentage");

    /** Adds one value at a position. */
    private interface CellWriter {
        void write(long row, long column) throws UnreadableException;
    }

    private final WorkbookPartReader part;
    private final StoredGridBuilder sheet;
    private long row = 1;
    private long rowRepeats;
    private long column;

    /** {@code part} is at the sheet's tag. */
    OdsSheetReader(WorkbookPartReader part, WorkbookLimiter limiter) {
        this.part = part;
        this.sheet = new StoredGridBuilder(limiter);
    }

    StoredGridBuilder read() throws UnreadableException {
        int depth = part.depth();
        for (String tag = part.nextIn(depth); tag != null; tag = part.nextIn(depth)) {
            if (tag.equals("table-row")) {
                readRow();
            } else if (tag.equals("shapes")) {
                part.skip();
            }
        }
        return sheet;
    }

    private void readRow() throws UnreadableException {
        rowRepeats = count("number-rows-repeated");
        column = 0;
        int depth = part.depth();
        for (String tag = part.nextIn(depth); tag != null; tag = part.nextIn(depth)) {
            long repeats = count("number-columns-repeated");
            if (tag.equals("table-cell")) {
                readCell(repeats);
            } else {
                // A cell under a merged one can keep a value that nobody sees.
                part.skip();
            }
            column += tag.endsWith("table-cell") ? repeats : 0;
        }
        row += rowRepeats;
    }

    private void readCell(long repeats) throws UnreadableException {
        long down = count("number-rows-spanned") - 1;
        long across = count("number-columns-spanned") - 1;
        if (down > 0 && column + repeats + across <= ReadLimits.COLUMNS) {
            repeat(repeats, (r, c) -> sheet.merge(new MergedRange(r, r + down, (int) c, (int) (c + across))));
        }
        CellWriter value = value();
        if (value != null) {
            repeat(repeats, value);
        }
    }

    private void repeat(long repeats, CellWriter writer) throws UnreadableException {
        for (long r = row; r < row + rowRepeats; r++) {
            for (long c = column; c < column + repeats; c++) {
                writer.write(r, c);
            }
        }
    }

    /** Null for a blank cell. */
    private @Nullable CellWriter value() throws UnreadableException {
        String type = part.attribute("value-type");
        boolean formula = !part.attribute("formula").isEmpty();
        String stored = CellParser.stripped(part.attribute(NUMBER_TYPES.contains(type) ? "value" : type + "-value"));
        String shown = paragraphs();
        if (formula && shown != null && ERROR.matcher(shown).matches()) {
            return text(shown);
        }
        if (stored.isEmpty()) {
            boolean computed = type.isEmpty() ? shown != null : !NUMBER_TYPES.contains(type);
            return text(formula && !computed ? SheetGrid.UNCOMPUTED : requireNonNullElse(shown, ""));
        }
        if (NUMBER_TYPES.contains(type) && NUMBER.matcher(stored).matches()) {
            double number = Double.parseDouble(stored);
            return (r, c) -> sheet.number(r, c, number);
        }
        if (type.equals("date")) {
            String date = SheetNumbers.date(stored);
            return (r, c) -> sheet.date(r, c, date);
        }
        return text(type.equals("boolean") ? stored.toUpperCase(Locale.ROOT) : stored);
    }

    private @Nullable CellWriter text(String text) {
        return text.isEmpty() ? null : (r, c) -> sheet.text(r, c, text);
    }

    /** The cell's own paragraphs, without those of its comments and drawings; null if it has none. */
    private @Nullable String paragraphs() throws UnreadableException {
        StringBuilder text = null;
        int depth = part.depth();
        for (String tag = part.nextIn(depth); tag != null; tag = part.nextIn(depth)) {
            if (tag.equals("p") || tag.equals("h")) {
                text = text == null ? new StringBuilder() : text.append('\n');
                part.appendParagraph(text);
            } else {
                part.skip();
            }
        }
        return text == null ? null : CellParser.stripped(text.toString());
    }

    private long count(String attribute) throws UnreadableException {
        String count = part.attribute(attribute);
        if (count.isEmpty()) {
            return 1;
        }
        if (count.length() > 9 || !CellParser.isDigits(count) || Long.parseLong(count) == 0) {
            throw new UnreadableException(
                    "the workbook is damaged: row {} gives {} as a number of cells",
                    "книгу пошкоджено: у рядку {} кількість клітинок вказано як {}",
                    row,
                    SafeText.quote(count));
        }
        return Long.parseLong(count);
    }
}
