package org.solvencywatch.files.pdf;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.solvencywatch.files.pdf.CodeColumnFinder.CodeCell;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.filing.Form;

/** The form that is being read, which the next table may go on with. */
final class PdfFormBuilder {
    private static final Set<Integer> LAST_LINES = Set.of(1900, 2350, 2355, 2550, 2650, 3400, 3415);
    private static final int NEAR_THE_TOP = 8;

    private final PdfFormGrid grid;
    private final Form form;
    private final BitSet codes = new BitSet();
    private TableHead head;
    private int lastPage;

    PdfFormBuilder(PdfFormGrid grid, Form form, TableHead head, PageLayout page) {
        this.grid = grid;
        this.form = form;
        this.head = head;
        addHead(head, page);
    }

    TableHead head() {
        return head;
    }

    /** A later page's headings that say nothing, such as bare numbers, leave the columns as they were. */
    void useHead(TableHead next, PageLayout page) {
        if (next.amountColumns() > 0) {
            head = next;
            addHead(next, page);
        }
    }

    private void addHead(TableHead next, PageLayout page) {
        grid.add(
                page,
                Stream.concat(
                                Stream.of(next.names(), "Код рядка"),
                                next.columns().stream().map(PlacedWord::text))
                        .toList(),
                null);
    }

    void addRows(PageLayout page, List<CodeCell> table, int from, int to) {
        RowAssembler.of(page, head, table, from, to).forEach(row -> grid.add(page, row.cells(), row.fault()));
        table.forEach(cell -> codes.set(cell.code()));
        lastPage = page.number();
    }

    /** A page with no text is no break if it is empty. An image may be a page of the form. */
    void skipEmptyPage(int page) {
        lastPage += lastPage == page - 1 ? 1 : 0;
    }

    /** Whether it has reached the line that every such form has last. More may follow on Forms 2 and 3. */
    boolean isComplete() {
        return switch (form) {
            case BALANCE -> codes.get(1900) && codes.get(1300);
            case INCOME -> codes.get(2350) || codes.get(2355);
            case CASH_FLOW -> codes.get(3400);
        };
    }

    /** Whether a table that begins with this code can be more of the form. */
    boolean goesOnWith(CodeCell first, int page) {
        return first.form() == form
                && page <= lastPage + 1
                && !codes.get(first.code())
                && (!isComplete() || (form != Form.BALANCE && first.code() > codes.previousSetBit(3499)));
    }

    /** Whether one code is enough to go on with it: it stands where the others did, or the form needs it. */
    boolean goesOnWithOnly(CodeCell cell, int page) {
        return cell.isKnown()
                && goesOnWith(cell, page)
                && (Math.abs(cell.word().centre() - head.codeCentre())
                                < cell.word().size()
                        || LAST_LINES.contains(cell.code())
                        || (!isComplete() && cell.line() < NEAR_THE_TOP));
    }
}
