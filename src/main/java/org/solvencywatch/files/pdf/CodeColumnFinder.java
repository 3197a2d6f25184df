package org.solvencywatch.files.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;
import org.solvencywatch.files.pdf.page.TextLine;
import org.solvencywatch.filing.Form;

/** Finds a page's line codes by what they are: codes of the forms, standing one under another. */
final class CodeColumnFinder {
    /** A line code, and the index of its line on the page. */
    record CodeCell(int code, PlacedWord word, int line) {
        Form form() {
            return requireNonNull(Form.ofLine(code));
        }

        boolean isKnown() {
            return AmountTarget.Line.exists(code);
        }
    }

    /** Fewer may be amounts or years that happen to equal codes. */
    static final int ENOUGH = 3;

    private static final Pattern YEAR_WORD = Pattern.compile("р\\.?|рік|рок[уиі]|році|год.*");

    private CodeColumnFinder() {}

    /**
     * From the top down, at most one a line.
     *
     * @param continues whether a code could go on with a form of the page before, and so count even if it stands alone
     */
    static List<CodeCell> in(PageLayout page, Predicate<CodeCell> continues) {
        List<List<CodeCell>> columns = columns(candidates(page));
        // The sort is stable, so on a page of a few rows the codes win over amounts right of them that look like codes.
        columns.sort(Comparator.comparing(CodeColumnFinder::score).reversed());
        NavigableMap<Integer, CodeCell> found = new TreeMap<>();
        for (List<CodeCell> column : columns) {
            for (List<CodeCell> stretch : freeStretches(column, found)) {
                CodeCell first = stretch.get(0);
                if (score(stretch) >= ENOUGH
                        || (found.lowerKey(first.line()) == null
                                && stretch.stream().anyMatch(continues))
                        || (first.isKnown() && isUnderCodeHeading(page, first))) {
                    withoutStrays(stretch).forEach(cell -> found.putIfAbsent(cell.line(), cell));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean isUnderCodeHeading(PageLayout page, CodeCell cell) {
        return page.lines().subList(Math.max(0, cell.line() - 4), cell.line()).stream()
                .flatMap(line -> line.words().stream())
                .anyMatch(word -> word.overlaps(cell.word().left(), cell.word().right())
                        && word.text().equalsIgnoreCase("рядка"));
    }

    /** The columns that are surely of codes, from left to right. */
    static List<List<CodeCell>> longColumns(PageLayout page) {
        return columns(candidates(page)).stream()
                .filter(column -> score(column) >= 2 * ENOUGH)
                .toList();
    }

    /** What follows a code is its amounts, however much they look like codes, until another name begins. */
    private static List<CodeCell> candidates(PageLayout page) {
        List<CodeCell> cells = new ArrayList<>();
        for (int line = 0; line < page.lines().size(); line++) {
            List<PlacedWord> words = page.lines().get(line).words();
            boolean amounts = false;
            for (int at = 0; at < words.size(); at++) {
                PlacedWord word = words.get(at);
                amounts &= word.letters() < 3;
                int code = word.text().length() == 4 && !amounts ? LineCodeParser.inCell(word.text()) : 0;
                if (Form.ofLine(code) != null
                        && !isYear(words, at)
                        && !isInAFormula(words, at)
                        && !isRepeatedAfterAName(words, at)) {
                    cells.add(new CodeCell(code, word, line));
                    amounts = AmountTarget.Line.exists(code) && standsAlone(words, at, page.rulings());
                }
            }
        }
        return cells;
    }

    private static boolean isYear(List<PlacedWord> words, int at) {
        return at + 1 < words.size()
                && words.get(at).text().startsWith("20")
                && YEAR_WORD.matcher(CellParser.plain(words.get(at + 1).text())).matches();
    }

    /** A name can mention other lines: "Разом доходи (2000 + 2120 + 2240)", "сума рядків 2350, 2355 та 2460". */
    private static boolean isInAFormula(List<PlacedWord> words, int at) {
        String before = at == 0 ? "" : words.get(at - 1).text();
        String after = at + 1 == words.size() ? "" : words.get(at + 1).text();
        return before.equals("(") || before.equals("+") || after.equals(")") || after.equals("+");
    }

    private static boolean standsAlone(List<PlacedWord> words, int at, TableBorders rulings) {
        List<PlacedWord> around = words.subList(Math.max(0, at - 1), Math.min(words.size(), at + 2));
        return TextLine.runs(around, rulings).size() == around.size();
    }

    /** Of two columns of the same codes, the form's own is the one beside the amounts. */
    private static boolean isRepeatedAfterAName(List<PlacedWord> words, int at) {
        return words.subList(at + 1, Math.min(words.size(), at + 40)).stream()
                .dropWhile(word -> word.letters() < 3)
                .anyMatch(word -> word.text().equals(words.get(at).text()));
    }

    /** From left to right. */
    private static List<List<CodeCell>> columns(List<CodeCell> cells) {
        List<List<CodeCell>> columns = new ArrayList<>();
        PlacedWord last = null;
        for (CodeCell cell : cells.stream()
                .sorted(Comparator.comparing(each -> each.word().centre()))
                .toList()) {
            if (last == null
                    || cell.word().centre() - last.centre() > cell.word().size()) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(cell);
            last = cell.word();
        }
        columns.forEach(column -> column.sort(Comparator.comparing(CodeCell::line)));
        return columns;
    }

    /** The parts of a column that lie between lines which already have their code. */
    private static Collection<List<CodeCell>> freeStretches(
            List<CodeCell> column, NavigableMap<Integer, CodeCell> found) {
        return column.stream()
                .filter(cell -> !found.containsKey(cell.line()))
                .collect(groupingBy(
                        cell -> requireNonNullElse(found.floorKey(cell.line()), -1), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** How many different codes it has. A column in which they are rare is one of amounts. */
    private static long score(List<CodeCell> cells) {
        long known = cells.stream().filter(CodeCell::isKnown).count();
        return known * 2 <= cells.size()
                ? 0
                : cells.stream()
                        .filter(CodeCell::isKnown)
                        .map(CodeCell::code)
                        .distinct()
                        .count();
    }

    /** Keeps a code that the company has added to the form, and not a year in a title or under a signature. */
    private static List<CodeCell> withoutStrays(List<CodeCell> cells) {
        List<CodeCell> known = cells.stream().filter(CodeCell::isKnown).toList();
        return cells.stream()
                .filter(cell -> cell.isKnown()
                        || ((cell.code() < 2015 || cell.code() > 2049)
                                && known.stream()
                                        .anyMatch(other -> other.form() == cell.form()
                                                && Math.abs(other.line() - cell.line()) <= 12)))
                .toList();
    }
}
