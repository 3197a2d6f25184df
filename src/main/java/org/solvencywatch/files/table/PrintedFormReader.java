package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the printed layout: a title, then rows of a name, a line code and two amounts. */
final class PrintedFormReader implements TableReader {
    /** Words that mark the next form's title, whose numbers could be mistaken for line codes. */
    private static final Pattern TITLE_WORDS =
            Pattern.compile("єдрпоу|edrpou|квед|дкуд|катоттг|коатуу|копфг|^дата|^date|кількість працівників");

    private static final Pattern CROSSED_OUT = Pattern.compile("[xXхХ×]");
    private static final int LAST_YEAR_LIKE = 2049;

    private record Resolved(PrintedColumns columns, FilingHeader header) {}

    private final GridRow first;
    private final TableTitle title;
    private final TableContext context;
    private final int codeColumn;
    private final NavigableMap<Integer, String> headings = new TreeMap<>();
    private final int codeEnd;
    private boolean begun;
    private @Nullable Resolved resolved;

    PrintedFormReader(GridRow headings, TableTitle title, TableContext context) throws UnreadableException {
        this.first = headings;
        this.title = title;
        this.context = context;
        this.codeColumn = requireNonNull(HeaderField.columns(headings.cells()).get(HeaderField.LINE));
        addHeadings(headings);
        context.survey().opened();
        this.codeEnd = this.headings.isEmpty() ? codeColumn + 1 : this.headings.firstKey();
    }

    /** Headings can take several rows, with the columns' numbers under them. */
    private void addHeadings(GridRow row) {
        for (int at = codeColumn + 1; at < row.extent(); at++) {
            if (!CellParser.isBlank(row.cell(at)) && !row.cell(at).matches("[0-9]{1,2}(?:[.,]0+)?")) {
                headings.merge(at, row.cell(at), (above, below) -> SafeText.cut(above + " " + below, 300));
            }
        }
    }

    private String code(GridRow row) {
        return IntStream.range(codeColumn, codeEnd)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }

    /** Takes a row with a mistyped code too, so that the form is refused. */
    @Override
    public boolean takes(GridRow row) {
        String cell = code(row);
        int code = LineCodeParser.inCell(cell);
        if (row.fault() != null) {
            return true;
        }
        if (!cell.matches("(?s).{0,8}[0-9].{0,8}")
                || CellParser.bareDigits(cell).length() == 1
                || TITLE_WORDS
                        .matcher(CellParser.plain(SafeText.cut(String.join(" ", row.filled()), 1000)))
                        .find()) {
            return false;
        }
        return AmountTarget.Line.exists(code) || (hasAmounts(row) && (code < 2015 || code > LAST_YEAR_LIKE));
    }

    private boolean hasAmounts(GridRow row) {
        return IntStream.range(codeEnd, row.extent()).anyMatch(at -> WrittenNumber.of(row.cell(at)) != null);
    }

    @Override
    public void leftOut(GridRow row) {
        if (!begun) {
            addHeadings(row);
        } else if (hasAmounts(row) && CellParser.isBlank(code(row))) {
            context.sink()
                    .note(
                            context.grid().placeOf(row),
                            Text.of(
                                    "the row has an amount and no line code, and is left out",
                                    "у рядку є сума, але немає коду рядка, тому його не враховано"));
        }
    }

    @Override
    public void survey(GridRow row) {
        context.survey().seeWidth(row, first);
        Resolved form = resolve(row);
        if (form != null) {
            for (PrintedColumns.Span span : form.columns().spans()) {
                IntStream.range(span.start(), span.end())
                        .forEach(at -> context.survey().seeAmount(row, at));
            }
        }
    }

    @Override
    public boolean spansRows() {
        return true;
    }

    @Override
    public void count(GridRow row) {
        Resolved form = resolve(row);
        if (form != null) {
            context.survey().drafts().expect(form.header().key());
        }
    }

    @Override
    public void read(GridRow row) throws UnreadableException {
        Resolved form = resolve(row);
        if (form != null) {
            context.survey()
                    .drafts()
                    .add(form.header(), context.grid().placeOf(row), draft -> fill(draft, form, row), context.sink());
        }
    }

    /** Resolves the headings at the first line, when all are known. Null for a refused page, which is reported once. */
    private @Nullable Resolved resolve(GridRow row) {
        if (begun) {
            return resolved;
        }
        begun = true;
        int code = LineCodeParser.inCell(code(row));
        boolean old = LineCodeParser.isOld(code(row));
        if (code >= 4000 || (old && title.isOfNotes())) {
            context.sink()
                    .passedOver(
                            context.grid().placeOf(first),
                            Text.of(
                                    "the form holds no balance, income or cash flow statement",
                                    "форма не містить ні балансу, ні звіту про фінансові результати, ні звіту про рух грошових коштів"));
            return null;
        }
        try {
            if (old) {
                throw LineCodeParser.refusal(code(row));
            }
            var columns = PrintedColumns.of(headings, Objects.requireNonNullElse(Form.ofLine(code), Form.BALANCE));
            resolved = new Resolved(
                    columns, new FilingHeaderReader(List.of(), Map.of(), title.and(columns.title()), context).of(row));
            context.noteLeftOut(columns.leftOut());
        } catch (UnreadableException e) {
            context.sink().refused(context.grid().placeOf(old ? row : first), e.text());
        }
        return resolved;
    }

    private void fill(FilingDraft draft, Resolved form, GridRow row) throws UnreadableException {
        if (row.fault() != null
                || (context.grid().sheetName() == null
                        && row.cells().size() > first.cells().size())) {
            context.survey().requireFit(context.grid(), row, first);
        }
        int code = LineCodeParser.inCell(code(row));
        if (Form.ofLine(code) == null) {
            throw LineCodeParser.refusal(code(row));
        }
        draft.sawPrinted(code);
        Map<ColumnSide, BigDecimal> netFlows = new EnumMap<>(ColumnSide.class);
        boolean split = form.columns().spans().stream().anyMatch(PrintedColumns.Span::outflow);
        for (PrintedColumns.Span span : form.columns().spans()) {
            Text what = Text.of("line {} under {}", "рядок {}, стовпець {}", code, SafeText.quote(span.heading()));
            String cell = cell(row, span, what);
            boolean typed = !row.typed().get(span.start(), span.end()).isEmpty();
            if (!split) {
                draft.read(
                        AmountTarget.Line.of(code, span.side()),
                        what,
                        cell,
                        typed,
                        form.header().unit(),
                        context.survey().notation());
            } else if (!CellParser.isBlank(cell)) {
                BigDecimal amount =
                        context.survey().notation().value(what, cell, FileNotation.numeral(what, cell), typed);
                netFlows.merge(span.side(), span.outflow() ? amount.abs().negate() : amount, BigDecimal::add);
            }
        }
        netFlows.forEach((side, amount) ->
                draft.put(AmountTarget.Line.of(code, side), form.header().unit().toThousands(amount)));
    }

    private static String cell(GridRow row, PrintedColumns.Span span, Text what) throws UnreadableException {
        List<String> pieces = IntStream.range(span.start(), span.end())
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (pieces.stream()
                        .filter(piece -> !piece.equals("(") && !piece.equals(")"))
                        .count()
                > 1) {
            throw new UnreadableException(
                    "{} has more than one value: {}",
                    "{}: вказано кілька значень: {}",
                    what,
                    SafeText.quote(String.join(" | ", pieces)));
        }
        String cell = String.join("", pieces);
        return CROSSED_OUT.matcher(cell).matches() ? "" : cell;
    }
}
