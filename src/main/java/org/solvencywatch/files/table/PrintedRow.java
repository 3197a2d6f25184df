package org.solvencywatch.files.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * A row of a printed form, split at its column of line codes.
 *
 * @param codeEnd the first column after the code, whose cell may be merged from several
 */
record PrintedRow(GridRow cells, int codeColumn, int codeEnd) {
    /** Words that mark the next form's title, whose numbers could be mistaken for line codes. */
    private static final Pattern TITLE_WORDS =
            Pattern.compile("єдрпоу|edrpou|квед|дкуд|катоттг|коатуу|копфг|^дата|^date|кількість працівників");

    private static final Pattern CROSSED_OUT = Pattern.compile("\\(?[xXхХ×]\\)?");

    static boolean hasTitleWords(GridRow row) {
        return TITLE_WORDS
                .matcher(CellParser.plain(SafeText.cut(String.join(" ", row.filled()), 1000)))
                .find();
    }

    String codeCell() {
        return IntStream.range(codeColumn, codeEnd)
                .mapToObj(cells::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }

    /** The four-digit code, or 0. */
    int code() {
        return LineCodeParser.inCell(codeCell());
    }

    /** The line's name: the words left of the code. */
    String name() {
        return IntStream.range(0, codeColumn)
                .mapToObj(cells::cell)
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .collect(joining(" "));
    }

    boolean hasNumbers() {
        return IntStream.range(codeEnd, cells.extent()).anyMatch(at -> WrittenNumber.of(cells.cell(at)) != null);
    }

    /** What is written under a heading, with brackets that have cells of their own put around it. */
    String cell(PrintedColumns.Span span, Text what) throws UnreadableException {
        List<String> pieces = pieces(span);
        if (pieces.stream().filter(piece -> !isBracket(piece)).count() > 1) {
            throw new UnreadableException(
                    "{} has more than one value: {}",
                    "{}: вказано кілька значень: {}",
                    what,
                    SafeText.quote(String.join(" | ", pieces)));
        }
        String cell = String.join("", pieces);
        return CROSSED_OUT.matcher(cell).matches() ? "" : cell;
    }

    /** Whether it has a value under the heading, if only a dash. */
    boolean isMarked(PrintedColumns.Span span) {
        return !pieces(span).stream().allMatch(PrintedRow::isBracket);
    }

    boolean hasAmount(PrintedColumns.Span span) {
        return pieces(span).stream().anyMatch(piece -> WrittenNumber.of(piece) != null);
    }

    boolean isTyped(PrintedColumns.Span span) {
        return !cells.typed().get(span.start(), span.end()).isEmpty();
    }

    private List<String> pieces(PrintedColumns.Span span) {
        return IntStream.range(span.start(), span.end())
                .mapToObj(cells::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean isBracket(String piece) {
        return piece.matches("[()\\h]+");
    }
}
