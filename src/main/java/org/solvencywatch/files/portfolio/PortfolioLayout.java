package org.solvencywatch.files.portfolio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;

/** Tells from its first rows how a sheet lists its borrowers. */
record PortfolioLayout(CellGrid sheet, List<GridRow> top) {
    private static final Pattern BETWEEN_CODES = Pattern.compile("[\\s\\h,;\"'\\p{Cf}]+");

    static PortfolioLayout of(CellGrid sheet) throws IOException, UnreadableException {
        List<GridRow> top = new ArrayList<>();
        sheet.rows(false, row -> {
            if (top.size() < ReadLimits.TITLE_ROWS) {
                top.add(row);
            }
        });
        return new PortfolioLayout(sheet, top);
    }

    /** The first of the widest rows that name a code, since a title can mention codes too. */
    Optional<GridRow> headings() {
        return top.stream()
                .filter(PortfolioColumns::isHeadings)
                .min(Comparator.comparingInt(row -> -row.filled().size()))
                .map(this::withSecondRow);
    }

    /** The lines above the headings. */
    List<String> title(GridRow headings) {
        return top.stream()
                .filter(row -> row.number() < headings.number())
                .map(row -> SafeText.cut(String.join(" ", row.filled()), 500))
                .toList();
    }

    /** A unit, or the parts of a merged heading, can stand in a row below. Each is read after the heading above it. */
    private GridRow withSecondRow(GridRow first) {
        GridRow second = top.stream()
                .filter(row -> row.number() > first.number())
                .findFirst()
                .orElse(first);
        if (second.equals(first)
                || second.fault() != null
                || PortfolioColumns.codeColumns(first).stream()
                        .anyMatch(column -> !second.cell(column).isEmpty())
                || second.cells().stream().anyMatch(cell -> WrittenNumber.of(cell) != null)) {
            return first;
        }
        List<String> joined = new ArrayList<>();
        String above = "";
        for (int column = 0; column < Math.max(first.cells().size(), second.extent()); column++) {
            above = first.cell(column).isEmpty() ? above : first.cell(column);
            joined.add(second.cell(column).isEmpty() ? first.cell(column) : above + ", " + second.cell(column));
        }
        return new GridRow(second.number(), joined, first.typed(), null);
    }

    /** For a sheet with no headings. An exposure can have eight digits too, but only one in ten has the right check digit. */
    boolean isListOfCodes() {
        List<String> later = top.stream().flatMap(row -> words(row).skip(1)).toList();
        long checked = later.stream()
                .filter(word -> word.matches("[0-9]{5,8}") && !new CompanyId(word).failsCheckDigit())
                .count();
        long eightDigits =
                later.stream().filter(word -> word.matches("[0-9]{8}")).count();
        boolean looksLikeCodes = 2 * Math.max(checked, eightDigits) > later.size();
        if (later.isEmpty() || top.stream().anyMatch(row -> words(row).count() > 2)) {
            return later.isEmpty() || looksLikeCodes;
        }
        if (later.size() > 1) {
            return 2 * checked > later.size();
        }
        boolean fromSpreadsheet =
                sheet.sheetName() != null || (sheet instanceof CsvGrid csv && csv.separator() == '\t');
        return !fromSpreadsheet && looksLikeCodes;
    }

    static Stream<String> words(GridRow row) {
        return row.filled().stream().flatMap(BETWEEN_CODES::splitAsStream).filter(word -> !word.isEmpty());
    }

    /** With no headings the first column of numbers is the code, and the only other one is the exposure. */
    PortfolioColumns unheadedColumns() throws UnreadableException {
        List<Integer> numeric = IntStream.range(
                        0, top.stream().mapToInt(GridRow::extent).max().orElse(0))
                .filter(column -> mostly(column, cell -> WrittenNumber.of(cell) != null))
                .boxed()
                .toList();
        if (numeric.isEmpty() || numeric.size() > 2 || !mostly(numeric.get(0), cell -> cell.length() >= 5)) {
            throw new UnreadableException(
                    "its columns cannot be told apart; head them \"EDRPOU\" and \"Exposure\"",
                    "неможливо розрізнити стовпці; дайте їм заголовки «ЄДРПОУ» і «Заборгованість»");
        }
        return new PortfolioColumns(numeric.get(0), numeric.size() == 2 ? numeric.get(1) : -1, -1, "");
    }

    private boolean mostly(int column, Predicate<String> test) {
        List<String> filled = top.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * filled.stream().filter(test).count() > filled.size();
    }
}
