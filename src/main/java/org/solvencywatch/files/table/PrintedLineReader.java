package org.solvencywatch.files.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Reads the lines of a printed table into one filing. A table has several only where it has a column for each period.
 *
 * @param form the statement of the table's first line
 * @param unexplained the columns in which a figure refuses the statement, with their headings
 */
record PrintedLineReader(
        FilingHeader header,
        List<PrintedColumns.Span> spans,
        Form form,
        Map<Integer, String> unexplained,
        GridRow headings,
        TableContext context) {
    void read(FilingDraft draft, SplitLineJoiner.JoinedLine line) throws UnreadableException {
        boolean ofPage = context.grid().origin() != GridOrigin.CELLS;
        GridRow cells = line.amounts().cells();
        Text place = context.grid().placeOf(cells);
        // A sheet's table can hold several statements, so a row that names none refuses them all.
        Form own = ofPage ? form : Form.ofLine(line.code());
        if (own == null) {
            requireFit(cells);
            throw LineCodeParser.refusal(line.amounts().codeCell());
        }
        PrintedStatement statement = draft.printed(own, context.grid().origin(), place);
        try {
            requireFit(cells);
            requireCode(line, own);
            requireNoneLeftOver(line);
            if (line.inferred() || (ofPage && line.amounts().code() != 0 && statement.has(line.code()))) {
                statement.requireSums(line.doubt());
            }
            statement.saw(line.code(), place, spans.stream().anyMatch(line.amounts()::isMarked));
            for (PrintedRow other : line.leftOut()) {
                weigh(other, statement);
            }
            readAmounts(draft, line);
        } catch (UnreadableException e) {
            statement.refuse(place, e.text());
        }
    }

    private void requireFit(GridRow row) throws UnreadableException {
        if (row.fault() != null
                || (context.grid().sheetName() == null
                        && row.cells().size() > headings.cells().size())) {
            context.survey().requireFit(context.grid(), row, headings);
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

    private void weigh(PrintedRow row, PrintedStatement statement) {
        for (PrintedColumns.Span span : spans) {
            try {
                String cell = row.cell(span, Text.NONE);
                BigDecimal amount = amount(row, span, Text.NONE, cell);
                statement.leftOut(
                        header.unit().toThousands(amount), context.grid().placeOf(row.cells()));
            } catch (UnreadableException e) {
                // What is no number cannot be a line that a total lacks.
            }
        }
    }

    private BigDecimal amount(PrintedRow row, PrintedColumns.Span span, Text what, String cell)
            throws UnreadableException {
        return context.survey().notation().value(what, cell, FileNotation.numeral(what, cell), row.isTyped(span));
    }

    private void readAmounts(FilingDraft draft, SplitLineJoiner.JoinedLine line) throws UnreadableException {
        PrintedRow row = line.amounts();
        AmountUnit unit = header.unit();
        Map<ColumnSide, BigDecimal> netFlows = new EnumMap<>(ColumnSide.class);
        boolean split = spans.stream().anyMatch(PrintedColumns.Span::outflow);
        for (PrintedColumns.Span span : spans) {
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
