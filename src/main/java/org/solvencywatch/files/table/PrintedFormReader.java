package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the printed layout: a title, then rows of a name, a line code and amounts. */
final class PrintedFormReader implements TableReader {
    private static final int LAST_YEAR_LIKE = 2049;

    /** The columns of one filing. A table has several only where it has a column for each period. */
    private record FilingColumns(FilingHeader header, List<PrintedColumns.Span> spans) {}

    private final GridRow first;
    private final TableTitle title;
    private final TableContext context;
    private final int codeColumn;
    private final int codeEnd;
    private final NavigableMap<Integer, String> headings = new TreeMap<>();
    private final SplitLineJoiner joiner;
    private boolean begun;
    private Form form = Form.BALANCE;
    private Map<Integer, String> unexplained = Map.of();

    /** Empty for a page that is refused or passed over, which is reported once. */
    private List<FilingColumns> filings = List.of();

    PrintedFormReader(GridRow headings, TableTitle title, TableContext context) {
        this.first = headings;
        this.title = title;
        this.context = context;
        this.codeColumn = PrintedColumns.codeColumn(headings.cells());
        this.joiner = new SplitLineJoiner(context.grid(), codeColumn);
        addHeadings(headings);
        context.survey().opened();
        if (isPage()) {
            context.survey().notation().seeOfficialForm();
        }
        this.codeEnd = this.headings.isEmpty() || isPage() ? codeColumn + 1 : this.headings.firstKey();
    }

    private boolean isPage() {
        return context.grid().origin() != GridOrigin.CELLS;
    }

    /** Headings can take several rows, with the columns' numbers under them. */
    private void addHeadings(GridRow row) {
        for (int at = codeColumn + 1; at < row.extent(); at++) {
            if (!CellParser.isBlank(row.cell(at)) && !row.cell(at).matches("[0-9]{1,2}(?:[.,]0+)?")) {
                headings.merge(at, row.cell(at), (above, below) -> SafeText.cut(above + " " + below, 300));
            }
        }
    }

    private PrintedRow split(GridRow row) {
        return new PrintedRow(row, codeColumn, codeEnd);
    }

    /** Takes a row with a mistyped code too, so that the form is refused. */
    @Override
    public boolean takes(GridRow cells) {
        PrintedRow row = split(cells);
        if (cells.fault() != null) {
            return true;
        }
        String cell = row.codeCell();
        if (CellParser.isBlank(cell)) {
            return hasAmounts(row) && (isPage() || joiner.continuesLastLine(row));
        }
        if (!cell.matches("(?s).{0,8}[0-9].{0,8}")
                || CellParser.bareDigits(cell).length() == 1
                || (!isPage() && PrintedRow.hasTitleWords(cells))) {
            return false;
        }
        int code = row.code();
        return AmountTarget.Line.exists(code)
                || (row.hasNumbers() && (isPage() || code < 2015 || code > LAST_YEAR_LIKE));
    }

    private boolean hasAmounts(PrintedRow row) {
        return filings.stream().flatMap(filing -> filing.spans().stream()).anyMatch(row::hasAmount);
    }

    @Override
    public void leftOut(GridRow cells) {
        PrintedRow row = split(cells);
        if (!begun) {
            addHeadings(cells);
        }
        if (CellParser.isBlank(row.codeCell())
                && row.hasNumbers()
                && (hasAmounts(row) || !row.name().isEmpty())) {
            joiner.hold(row, begun);
        }
    }

    @Override
    public void finish() {
        joiner.takeHeld().forEach(this::noteLeftOut);
    }

    private void noteLeftOut(PrintedRow row) {
        context.sink()
                .note(
                        context.grid().placeOf(row.cells()),
                        Text.of(
                                "the row has an amount and no line code, and is left out",
                                "у рядку є сума, але немає коду рядка, тому його не враховано"));
    }

    @Override
    public void survey(GridRow cells) {
        context.survey().seeWidth(cells, first);
        SplitLineJoiner.JoinedLine line = next(cells);
        // Section IV of Form 2 has decimals whatever the rest has.
        boolean perShare = line.code() >= 2600 && line.code() <= 2650;
        for (FilingColumns filing : perShare ? List.<FilingColumns>of() : filings) {
            for (PrintedColumns.Span span : filing.spans()) {
                IntStream.range(span.start(), span.end())
                        .forEach(at -> context.survey().seeAmount(line.amounts().cells(), at));
            }
        }
    }

    @Override
    public boolean spansRows() {
        return true;
    }

    @Override
    public void count(GridRow cells) {
        filingsOf(next(cells))
                .forEach(filing ->
                        context.survey().drafts().expect(filing.header().key()));
    }

    @Override
    public void read(GridRow cells) throws UnreadableException {
        SplitLineJoiner.JoinedLine line = next(cells);
        line.leftOut().forEach(this::noteLeftOut);
        for (FilingColumns filing : filingsOf(line)) {
            context.survey()
                    .drafts()
                    .add(
                            filing.header(),
                            context.grid().placeOf(cells),
                            draft -> fill(draft, filing, line),
                            context.sink());
        }
    }

    /** Of several periods, one whose column is blank is no filing. */
    private List<FilingColumns> filingsOf(SplitLineJoiner.JoinedLine line) {
        return filings.stream()
                .filter(filing -> filings.size() == 1
                        || line.code() == 1300
                        || line.code() == 1900
                        || line.amounts().cells().fault() != null
                        || filing.spans().stream().anyMatch(line.amounts()::isMarked))
                .toList();
    }

    private SplitLineJoiner.JoinedLine next(GridRow cells) {
        PrintedRow row = split(cells);
        if (!begun) {
            begun = true;
            resolve(row);
        }
        return joiner.next(
                row, filings.stream().flatMap(filing -> filing.spans().stream()).anyMatch(row::isMarked));
    }

    /** Resolves the headings at the first line, when all are known. */
    private void resolve(PrintedRow row) {
        boolean old = LineCodeParser.isOld(row.codeCell());
        if (row.code() >= 4000 || title.form() == FormName.NOTES) {
            context.sink()
                    .passedOver(
                            context.grid().placeOf(first),
                            Text.of(
                                    "the form holds no balance, income or cash flow statement",
                                    "форма не містить ні балансу, ні звіту про фінансові результати, ні звіту про рух грошових коштів"));
            return;
        }
        try {
            if (old) {
                throw LineCodeParser.refusal(row.codeCell());
            }
            form = requireNonNullElse(Form.ofLine(row.code()), Form.BALANCE);
            PrintedColumns columns =
                    PrintedColumns.of(headings, form, title, context.grid().origin());
            List<FilingColumns> found = new ArrayList<>();
            for (PrintedColumns.Group group : columns.groups()) {
                found.add(new FilingColumns(
                        new FilingHeaderReader(List.of(), Map.of(), group.title(), context).of(row.cells()),
                        group.spans()));
            }
            filings = found;
            unexplained = isPage() ? columns.unexplained() : Map.of();
            context.noteLeftOut(columns.leftOut());
        } catch (UnreadableException e) {
            context.sink().refused(context.grid().placeOf(old ? row.cells() : first), e.text());
        }
    }

    private void fill(FilingDraft draft, FilingColumns filing, SplitLineJoiner.JoinedLine line)
            throws UnreadableException {
        GridRow cells = line.amounts().cells();
        Text place = context.grid().placeOf(cells);
        // A sheet's table can hold several statements, so a row that names none refuses them all.
        Form own = isPage() ? form : Form.ofLine(line.code());
        if (own == null) {
            requireFit(cells);
            throw LineCodeParser.refusal(line.amounts().codeCell());
        }
        PrintedStatement statement = draft.printed(own, context.grid().origin(), place);
        try {
            requireFit(cells);
            requireCode(line, own);
            requireNoneLeftOver(line);
            if (line.inferred() || (isPage() && line.amounts().code() != 0 && statement.has(line.code()))) {
                statement.requireSums(line.doubt());
            }
            statement.saw(line.code(), place, filing.spans().stream().anyMatch(line.amounts()::isMarked));
            for (PrintedRow other : line.leftOut()) {
                weigh(other, filing, statement);
            }
            readAmounts(draft, filing, line);
        } catch (UnreadableException e) {
            statement.refuse(place, e.text());
        }
    }

    private void requireFit(GridRow row) throws UnreadableException {
        if (row.fault() != null
                || (context.grid().sheetName() == null
                        && row.cells().size() > first.cells().size())) {
            context.survey().requireFit(context.grid(), row, first);
        }
    }

    private static void requireCode(SplitLineJoiner.JoinedLine line, Form form) throws UnreadableException {
        if (Form.ofLine(line.code()) == form) {
            return;
        }
        throw !CellParser.isBlank(line.amounts().codeCell())
                ? LineCodeParser.refusal(line.amounts().codeCell())
                : new UnreadableException(
                        "the row {} after line {} has an amount and no line code",
                        "у рядку {} після рядка {} є сума, але немає коду",
                        SafeText.quote(String.join(" ", line.amounts().cells().filled())),
                        line.previous());
    }

    /** On a page, a figure under a heading that is not understood may be an amount, and must not be lost. */
    private void requireNoneLeftOver(SplitLineJoiner.JoinedLine line) throws UnreadableException {
        for (Map.Entry<Integer, String> column : unexplained.entrySet()) {
            if (line.amounts().cells().cell(column.getKey()).matches(".*[1-9].*")) {
                throw new UnreadableException(
                        "line {} has a figure under {}, which does not say what period it is for",
                        "у рядку {} є число під заголовком {}, з якого не видно періоду",
                        line.code(),
                        SafeText.quote(column.getValue()));
            }
        }
    }

    private void weigh(PrintedRow row, FilingColumns filing, PrintedStatement statement) {
        for (PrintedColumns.Span span : filing.spans()) {
            try {
                String cell = row.cell(span, Text.NONE);
                BigDecimal amount = amount(row, span, Text.NONE, cell);
                statement.leftOut(
                        filing.header().unit().toThousands(amount),
                        context.grid().placeOf(row.cells()));
            } catch (UnreadableException e) {
                // What is no number cannot be a line that a total lacks.
            }
        }
    }

    private BigDecimal amount(PrintedRow row, PrintedColumns.Span span, Text what, String cell)
            throws UnreadableException {
        return context.survey().notation().value(what, cell, FileNotation.numeral(what, cell), row.isTyped(span));
    }

    private void readAmounts(FilingDraft draft, FilingColumns filing, SplitLineJoiner.JoinedLine line)
            throws UnreadableException {
        PrintedRow row = line.amounts();
        AmountUnit unit = filing.header().unit();
        Map<ColumnSide, BigDecimal> netFlows = new EnumMap<>(ColumnSide.class);
        boolean split = filing.spans().stream().anyMatch(PrintedColumns.Span::outflow);
        for (PrintedColumns.Span span : filing.spans()) {
            Text what =
                    Text.of("line {} under {}", "рядок {}, стовпець {}", line.code(), SafeText.quote(span.heading()));
            String cell = row.cell(span, what);
            if (!split) {
                draft.read(
                        AmountTarget.Line.of(line.code(), span.side()),
                        what,
                        cell,
                        row.isTyped(span),
                        unit,
                        context.survey().notation());
            } else if (!CellParser.isBlank(cell)) {
                BigDecimal amount = amount(row, span, what, cell);
                netFlows.merge(span.side(), span.outflow() ? amount.abs().negate() : amount, BigDecimal::add);
            }
        }
        netFlows.forEach(
                (side, amount) -> draft.put(AmountTarget.Line.of(line.code(), side), unit.toThousands(amount)));
    }
}
