package org.solvencywatch.files.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.pdf.CodeColumnFinder.CodeCell;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.TextLine;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Text;

/** Goes through a PDF's pages, and tells a form from its next page, from another form, and from the notes. */
final class FormScanner {
    /** A table with no title that is understood is still a form if it begins with one of these. */
    private static final Set<Integer> FIRST_LINES = Set.of(1000, 2000, 3000, 3500);

    /** Codes that follow each other on a page, with the headings above them, which may be on the page before. */
    private record Table(List<CodeCell> codes, @Nullable TableHead head, boolean headOnPage, int gapStart) {
        int top() {
            return head != null && headOnPage ? head.top() : codes.get(0).line();
        }
    }

    private final Text file;
    private final List<PdfFormGrid> forms = new ArrayList<>();
    private final Set<Form> seen = EnumSet.noneOf(Form.class);
    private final BitSet formPages = new BitSet();
    private final Map<Integer, Text> refusals = new TreeMap<>();
    private final CoverPageScanner cover = new CoverPageScanner();
    private @Nullable PdfFormBuilder open;
    private @Nullable PageLayout previous;

    /** The first line of the previous page that is after its last code. */
    private int previousRest;

    FormScanner(Text file) {
        this.file = file;
    }

    List<PdfFormGrid> forms() {
        return forms;
    }

    boolean hasFormOn(int page) {
        return formPages.get(page);
    }

    /** The forms that were found and could not be laid out, by page. */
    Map<Integer, Text> refusals() {
        return refusals;
    }

    void add(PageLayout page) {
        if (page.lines().isEmpty() && !page.scanned() && open != null) {
            open.skipEmptyPage(page.number());
            return;
        }
        PdfFormBuilder before = open;
        List<CodeCell> codes =
                CodeColumnFinder.in(page, cell -> before != null && before.goesOnWithOnly(cell, page.number()));
        List<Table> tables = tables(page, codes);
        for (int at = 0; at < tables.size(); at++) {
            take(
                    page,
                    tables.get(at),
                    at + 1 < tables.size()
                            ? tables.get(at + 1).top()
                            : page.lines().size());
        }
        if (forms.isEmpty()) {
            cover.see(page);
        }
        previous = page;
        previousRest = codes.isEmpty() ? 0 : codes.get(codes.size() - 1).line() + 1;
    }

    private List<Table> tables(PageLayout page, List<CodeCell> codes) {
        List<Table> tables = new ArrayList<>();
        CodeCell last = null;
        for (CodeCell code : codes) {
            int gapStart = last == null ? 0 : last.line() + 1;
            TableHead head = TableHeadFinder.in(page, gapStart, code.line(), code.word());
            boolean onPage = head != null;
            if (head == null && last == null && previous != null) {
                head = TableHeadFinder.atEndOf(previous, previousRest);
            }
            if (last == null
                    || head != null
                    || code.form() != last.form()
                    || Math.abs(code.word().centre() - last.word().centre())
                            > 2 * code.word().size()) {
                tables.add(new Table(new ArrayList<>(), head, onPage, gapStart));
            }
            tables.get(tables.size() - 1).codes().add(code);
            last = code;
        }
        return tables;
    }

    private void take(PageLayout page, Table table, int end) {
        CodeCell first = table.codes().get(0);
        TableHead head = table.head();
        List<TextLine> title = titleOf(page, table);
        boolean begins = (TitleAssembler.namesAForm(title)
                        || (FIRST_LINES.contains(first.code()) && !seen.contains(first.form())))
                && !isExtract(title, first);
        if (open != null && open.goesOnWith(first, page.number()) && !isOtherText(table)) {
            if (head != null) {
                open.useHead(head, page);
            }
        } else if (head != null && begins) {
            PdfFormGrid grid = new PdfFormGrid(file);
            Stream.concat(cover.linesFor(title).stream(), TitleAssembler.rows(title, page.origin()).stream())
                    .forEach(line -> grid.add(page, List.of(line), null));
            forms.add(grid);
            seen.add(first.form());
            open = new PdfFormBuilder(grid, first.form(), head, page);
        } else {
            if (begins && head == null && table.codes().size() >= 2 * CodeColumnFinder.ENOUGH) {
                refusals.put(
                        page.number(),
                        Text.of(
                                "no headings above line {} say which column is the current one",
                                "над рядком {} немає шапки, з якої видно, котрий стовпець звітний",
                                first.code()));
            }
            return;
        }
        open.addRows(page, table.codes(), head != null && table.headOnPage() ? head.bottom() : table.gapStart(), end);
        formPages.set(page.number());
    }

    private List<TextLine> titleOf(PageLayout page, Table table) {
        TableHead head = table.head();
        List<TextLine> rest = table.gapStart() == 0 && previous != null
                ? previous.lines()
                        .subList(
                                previousRest,
                                head == null || table.headOnPage()
                                        ? previous.lines().size()
                                        : head.top())
                : List.of();
        if (head != null && !table.headOnPage()) {
            return TitleAssembler.pick(rest);
        }
        List<TextLine> above = page.lines().subList(table.gapStart(), table.top());
        // A page can end between a title and its table. A name higher up that page is a list of contents.
        List<TextLine> end = rest.subList(Math.max(0, rest.size() - 6), rest.size());
        return TitleAssembler.pick(
                above.size() > 5 || TitleAssembler.namesAForm(above) || !TitleAssembler.namesAForm(end)
                        ? above
                        : Stream.concat(rest.stream(), above.stream()).toList());
    }

    /** After a form's last sure line, a code or two under a page of prose are not more of it. */
    private boolean isOtherText(Table table) {
        return open != null
                && open.isComplete()
                && table.head() == null
                && table.codes().size() < CodeColumnFinder.ENOUGH
                && table.codes().get(0).line() - table.gapStart() > 6;
    }

    /** The notes may repeat lines of a form under its name, with no period of their own. */
    private boolean isExtract(List<TextLine> title, CodeCell first) {
        return (title.stream().anyMatch(line -> line.plain().startsWith("примітки до"))
                        && !FIRST_LINES.contains(first.code()))
                || (seen.contains(first.form())
                        && title.stream().noneMatch(line -> line.text().matches(".*20 ?[0-9]{2}.*")));
    }
}
