package org.solvencywatch.files.pdf;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.pdf.CodeColumnFinder.CodeCell;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TextLine;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Turns the part of a table that is on one page into rows of a name, a code and a cell for each heading. */
final class RowAssembler {
    /** A row as the reader of printed forms takes it. */
    record AssembledRow(List<String> cells, @Nullable Text fault) {}

    /** A row's code, which is null for figures that stand by none, and what is printed right of it. */
    private record RowContent(@Nullable CodeCell code, TextLine line, List<PlacedWord> values) {}

    /** The tallest row of a form has a name of about six lines. */
    private static final int TALLEST_ROW = 10;

    private static final Pattern FIGURE_WITH_UNIT = Pattern.compile("[-−–]?[0-9][0-9 .,]*\\p{L}{3}.{0,6}");

    private final PageLayout page;
    private final TableHead head;
    private final List<CodeCell> codes;
    private final PlacedWord firstCode;
    private final List<Double> borders;

    private RowAssembler(PageLayout page, TableHead head, List<CodeCell> codes) {
        this.page = page;
        this.head = head;
        this.codes = codes;
        this.firstCode = codes.get(0).word();
        this.borders = page.rulings().edgesDown(firstCode.centre());
    }

    /** The table lies within the page's lines from {@code from} up to {@code to}, exclusive. */
    static List<AssembledRow> of(PageLayout page, TableHead head, List<CodeCell> codes, int from, int to) {
        return new RowAssembler(page, head, codes).rows(from, to);
    }

    private List<AssembledRow> rows(int from, int to) {
        int first = codes.get(0).line();
        int last = codes.get(codes.size() - 1).line();
        while (first > from && isInTable(page.lines().get(first - 1), firstCode)) {
            first--;
        }
        while (last + 1 < to
                && isInTable(
                        page.lines().get(last + 1), codes.get(codes.size() - 1).word())) {
            last++;
        }
        NavigableMap<Integer, RowContent> rows = new TreeMap<>();
        codes.forEach(code ->
                rows.put(code.line(), new RowContent(code, page.lines().get(code.line()), new ArrayList<>())));
        for (int at = first; at <= last; at++) {
            TextLine line = page.lines().get(at);
            RowContent coded = rows.get(at);
            CodeCell own = coded == null ? null : coded.code();
            if (own == null && line.numbersColumns(firstCode)) {
                continue;
            }
            for (PlacedWord value : valuesOn(line, own == null ? firstCode : own.word())) {
                CodeCell code = own != null ? own : codeOf(value);
                if (code != null || isFigure(value)) {
                    rows.computeIfAbsent(
                                    code == null ? at : code.line(),
                                    none -> new RowContent(null, line, new ArrayList<>()))
                            .values()
                            .add(value);
                }
            }
        }
        ColumnAssigner columns = new ColumnAssigner(
                head,
                page.rulings(),
                firstCode,
                rows.values().stream()
                        .flatMap(row -> row.values().stream())
                        .filter(RowAssembler::isFigure)
                        .toList());
        return rows.values().stream().map(row -> assemble(row, columns)).toList();
    }

    /** For a line above the first code or below the last. Page numbers and signatures are not in the table. */
    private boolean isInTable(TextLine line, PlacedWord nearestCode) {
        List<Double> beside = page.rulings().edgesAt(nearestCode.middle());
        double edge = beside.stream()
                .filter(each -> each > nearestCode.centre())
                .findFirst()
                .orElse(Double.NaN);
        return Double.isNaN(edge)
                ? Math.abs(line.middle() - nearestCode.middle()) < 1.5 * nearestCode.size()
                : page.rulings().divides(edge - 1, edge + 1, line.middle());
    }

    /** Words in the amounts' columns are a long name, a section's title or a stamp. A garbled figure is kept. */
    private List<PlacedWord> valuesOn(TextLine line, PlacedWord code) {
        List<PlacedWord> others =
                line.words().stream().filter(word -> !word.equals(code)).toList();
        return TextLine.runs(others, page.rulings()).stream()
                .filter(run -> run.left() > code.centre())
                .filter(run -> run.letters() < 3
                        || run.text().startsWith("#")
                        || FIGURE_WITH_UNIT.matcher(run.text()).matches())
                .toList();
    }

    private static boolean isFigure(PlacedWord value) {
        return value.hasDigit() || value.text().startsWith("#") || value.text().contains(PlacedWord.UNKNOWN);
    }

    /** In a tall row the code and the amounts can stand at different heights, and only the borders join them. */
    private @Nullable CodeCell codeOf(PlacedWord value) {
        double y = value.middle();
        double top = borders.stream()
                .filter(border -> border < y)
                .max(Double::compare)
                .orElse(Double.NaN);
        double bottom =
                borders.stream().filter(border -> border > y).findFirst().orElse(Double.NaN);
        // A row that a page's end cuts in two may lack that border.
        boolean ruled = borders.size() > codes.size() / 2;
        List<CodeCell> inRow = codes.stream()
                .filter(code ->
                        ruled && !(code.word().middle() <= top) && !(code.word().middle() >= bottom))
                .toList();
        if (inRow.size() == 1 && Math.abs(inRow.get(0).word().middle() - y) < TALLEST_ROW * value.size()) {
            return inRow.get(0);
        }
        List<CodeCell> near = codes.stream()
                .filter(code ->
                        Math.abs(code.word().middle() - y) < 0.7 * code.word().size())
                .toList();
        return near.size() == 1 ? near.get(0) : null;
    }

    private AssembledRow assemble(RowContent row, ColumnAssigner columns) {
        CodeCell code = row.code();
        PlacedWord codeWord = code == null ? firstCode : code.word();
        String[] cells = new String[2 + head.columns().size()];
        Arrays.fill(cells, "");
        cells[0] = row.line().words().stream()
                .filter(word -> word.centre() < codeWord.left() || (code == null && word.left() < codeWord.centre()))
                .map(PlacedWord::text)
                .collect(joining(" "));
        cells[1] = code == null ? "" : Integer.toString(code.code());
        List<PlacedWord> values = row.values().stream()
                .sorted(Comparator.comparing(PlacedWord::centre))
                .toList();
        Text fault = null;
        for (int at = 0; at < values.size(); at++) {
            PlacedWord value = values.get(at);
            int column = value.isBracket() ? ColumnAssigner.OUTSIDE : columns.columnOf(value);
            if (column == ColumnAssigner.UNCLEAR && isFigure(value)) {
                fault = Text.of(
                        "{} on line {} stands under no one heading",
                        "значення {} у рядку {} не стоїть під якимось одним заголовком",
                        SafeText.quote(value.text()),
                        code == null ? SafeText.quote(cells[0]) : cells[1]);
            } else if (column >= 0 && isMinus(values, at - 1, cells[2 + column])) {
                cells[2 + column] = "-" + value.text();
            } else if (column >= 0) {
                cells[2 + column] = together(cells[2 + column], bracketed(values, at, code));
            }
        }
        return new AssembledRow(List.of(cells), fault);
    }

    /** A spreadsheet's accounting format prints the minus at the cell's left edge, which only borders can show. */
    private boolean isMinus(List<PlacedWord> values, int at, String cell) {
        return !head.edges().isEmpty()
                && (cell.equals("-") || cell.equals("−"))
                && Character.isDigit(values.get(at + 1).text().charAt(0))
                && Math.abs(values.get(at).baseline() - values.get(at + 1).baseline()) < 1;
    }

    /** Two values in one cell make it no number, and so refuse the form. */
    private static String together(String earlier, String value) {
        return earlier.isEmpty() || (CellParser.isBlank(earlier) && CellParser.isBlank(value))
                ? value
                : SafeText.cut(earlier + " | " + value, 200);
    }

    /** A bracket without its pair is kept, to be refused, unless brackets say nothing on that line. */
    private static String bracketed(List<PlacedWord> values, int at, @Nullable CodeCell code) {
        PlacedWord value = values.get(at);
        if (!isFigure(value) || (code != null && isAnExpense(code, value))) {
            return value.text();
        }
        return (at > 0 && values.get(at - 1).text().equals("(") ? "(" : "")
                + value.text()
                + (at + 1 < values.size() && values.get(at + 1).text().equals(")") ? ")" : "");
    }

    private static boolean isAnExpense(CodeCell code, PlacedWord value) {
        return Character.isDigit(value.text().charAt(0))
                && AmountTarget.Line.of(code.code(), ColumnSide.CURRENT).isPrintedInBrackets();
    }
}
