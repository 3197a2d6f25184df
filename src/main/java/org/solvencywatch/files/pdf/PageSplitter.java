package org.solvencywatch.files.pdf;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.solvencywatch.files.pdf.CodeColumnFinder.CodeCell;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;
import org.solvencywatch.files.pdf.page.TextLine;

/** Cuts a page that has two tables side by side: assets beside liabilities, or two pages printed on one sheet. */
final class PageSplitter {
    private PageSplitter() {}

    /** The page itself, or its left half and then its right. */
    static List<PageLayout> halves(PageLayout page) {
        List<List<CodeCell>> columns = CodeColumnFinder.longColumns(page);
        if (columns.size() < 2) {
            return List.of(page);
        }
        List<CodeCell> left = columns.get(0);
        List<CodeCell> right = columns.get(columns.size() - 1);
        Set<Integer> leftCodes = left.stream().map(CodeCell::code).collect(toSet());
        boolean beside = right.get(0).line() < left.get(left.size() - 1).line()
                && left.get(0).line() < right.get(right.size() - 1).line();
        if (!beside
                || right.stream()
                                        .filter(cell -> leftCodes.contains(cell.code()))
                                        .count()
                                * 2
                        > right.size()) {
            return List.of(page);
        }
        double gutter = gutter(page, right);
        if (gutter <= left.get(0).word().right()) {
            return List.of(page);
        }
        // One form's title runs over both of its tables.
        TableHead head =
                TableHeadFinder.in(page, 0, right.get(0).line(), right.get(0).word());
        int title = head != null && left.get(0).form() == right.get(0).form() ? head.top() : 0;
        return List.of(
                half(page, page.lines().subList(0, title), title, x -> x < gutter),
                half(page, List.of(), title, x -> x >= gutter));
    }

    /** The first clear strip left of where the right table's names begin. */
    private static double gutter(PageLayout page, List<CodeCell> right) {
        List<PlacedWord> runs = new ArrayList<>();
        List<Double> names = new ArrayList<>();
        for (CodeCell cell : right) {
            List<PlacedWord> line = TextLine.runs(page.lines().get(cell.line()).words(), page.rulings());
            runs.addAll(line);
            line.stream()
                    .filter(run -> run.letters() > 3 && run.left() < cell.word().left())
                    .reduce((earlier, later) -> later)
                    .ifPresent(name -> names.add(name.left()));
        }
        Collections.sort(names);
        double gutter = names.isEmpty() ? Double.NEGATIVE_INFINITY : names.get(names.size() / 2);
        runs.sort(Comparator.comparing(PlacedWord::left).reversed());
        for (PlacedWord run : runs) {
            gutter = run.letters() > 0 && run.overlaps(gutter - 3, gutter) ? run.left() : gutter;
        }
        return gutter - 2;
    }

    private static PageLayout half(PageLayout page, List<TextLine> title, int from, DoublePredicate isIn) {
        List<TextLine> lines = new ArrayList<>(title);
        for (TextLine line : page.lines().subList(from, page.lines().size())) {
            List<PlacedWord> words = line.words().stream()
                    .filter(word -> isIn.test(word.centre()))
                    .toList();
            if (!words.isEmpty()) {
                lines.add(new TextLine(words));
            }
        }
        TableBorders rulings = new TableBorders(
                page.rulings().vertical().stream()
                        .filter(border -> isIn.test(border.position()))
                        .toList(),
                page.rulings().horizontal());
        return new PageLayout(page.number(), lines, rulings, page.origin(), page.scanned());
    }
}
