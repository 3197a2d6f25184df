package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the printed layout: a title, then rows of a name, a line code and amounts. */
final class PrintedFormReader implements TableReader {
    private static final int LAST_YEAR_LIKE = 2049;

    private final GridRow first;
    private final TableTitle title;
    private final TableContext context;
    private final int codeColumn;
    private final int codeEnd;
    private final NavigableMap<Integer, String> headings = new TreeMap<>();
    private final SplitLineJoiner joiner;
    private boolean begun;

    /** Empty for a page that is refused or passed over, which is reported once. */
    private List<PrintedLineReader> filings = List.of();

    PrintedFormReader(GridRow headings, TableTitle title, TableContext context) {
        this.first = headings;
        this.title = title;
        this.context = context;
        this.codeColumn = PrintedColumns.codeColumn(headings.cells());
        this.joiner = new SplitLineJoiner(context, codeColumn);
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
        } else if (CellParser.isBlank(row.codeCell())
                && row.hasNumbers()
                && (hasAmounts(row) || !row.name().isEmpty())) {
            joiner.hold(row);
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
        boolean perShare = AmountTarget.Line.isPerShare(line.code());
        for (PrintedLineReader filing : perShare ? List.<PrintedLineReader>of() : filings) {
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
        for (PrintedLineReader filing : filingsOf(line)) {
            context.survey()
                    .drafts()
                    .add(
                            filing.header(),
                            context.grid().placeOf(cells),
                            draft -> filing.read(draft, line),
                            context.sink());
        }
    }

    /** Of several periods, one whose column is blank is no filing. */
    private List<PrintedLineReader> filingsOf(SplitLineJoiner.JoinedLine line) {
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
                            context.grid().placeOf(first), Text.of("the form {}", "форма {}", FormLabel.NO_STATEMENT));
            return;
        }
        try {
            if (old) {
                throw LineCodeParser.refusal(row.codeCell());
            }
            Form form = requireNonNullElse(Form.ofLine(row.code()), Form.BALANCE);
            PrintedColumns columns =
                    PrintedColumns.of(headings, form, title, context.grid().origin());
            List<PrintedLineReader> found = new ArrayList<>();
            for (PrintedColumns.Group group : columns.groups()) {
                found.add(new PrintedLineReader(
                        new FilingHeaderReader(List.of(), Map.of(), group.title(), context).of(row.cells()),
                        group.spans(),
                        form,
                        isPage() ? columns.unexplained() : Map.of(),
                        first,
                        context));
            }
            filings = found;
            context.noteLeftOut(columns.leftOut());
        } catch (UnreadableException e) {
            context.sink().refused(context.grid().placeOf(old ? row.cells() : first), e.text());
        }
    }
}
