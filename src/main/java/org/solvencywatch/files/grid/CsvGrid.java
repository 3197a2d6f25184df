package org.solvencywatch.files.grid;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Delimited text as a grid. */
public record CsvGrid(DecodedText text, char separator) implements CellGrid {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[\r\n]");

    /** Finds the separator that makes an early row a header row; null if none does. A title may hold any separator. */
    public static @Nullable CsvGrid headed(DecodedText text, Predicate<GridRow> isHeadings) throws IOException {
        Matcher declared = DECLARED.matcher(text.head());
        CsvGrid best = null;
        long bestLine = Long.MAX_VALUE;
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            CsvRowReader rows = new CsvRowReader(new StringReader(text.head()), separator);
            GridRow row = rows.next();
            for (int seen = 0; row != null && row.number() < bestLine && seen <= ReadLimits.TITLE_ROWS; seen++) {
                if (row.cells().size() > 1 && isHeadings.test(row)) {
                    best = new CsvGrid(text, separator);
                    bestLine = row.number();
                }
                row = rows.next();
            }
        }
        return best;
    }

    /** Uses the commonest separator, for a file whose header row was not found. */
    public static CsvGrid guessed(DecodedText text) {
        return new CsvGrid(
                text,
                SEPARATORS
                        .chars()
                        .mapToObj(c -> (char) c)
                        .max(Comparator.comparingLong(separator ->
                                text.head().chars().filter(c -> c == separator).count()))
                        .orElseThrow());
    }

    @Override
    public Text place() {
        return text.content().name();
    }

    @Override
    public Text placeOf(GridRow row) {
        return PlaceText.line(place(), row.number());
    }

    @Override
    public @Nullable String sheetName() {
        return null;
    }

    @Override
    public void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException {
        try (Reader reader = (last ? text : text.withoutProgress()).open()) {
            CsvRowReader rows = new CsvRowReader(reader, separator);
            for (GridRow row = next(rows); row != null; row = next(rows)) {
                reading.read(row);
            }
        }
    }

    private static @Nullable GridRow next(CsvRowReader rows) throws UnreadableException {
        try {
            return rows.next();
        } catch (IOException e) {
            throw new UnreadableException(
                    "nothing after line {} could be read: {}",
                    "після рядка {} нічого не вдалося прочитати: {}",
                    rows.line(),
                    UnreadableException.describe(e));
        }
    }
}
