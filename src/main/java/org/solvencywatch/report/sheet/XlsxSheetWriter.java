package org.solvencywatch.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;

/** Streams rows into an Excel workbook, starting a new worksheet when one is full. A {@link ReadableSheet} follows. */
public final class XlsxSheetWriter implements SheetWriter {
    private static final int ROWS_KEPT = 500;
    private static final int MIN_WIDTH = 14;

    private final Workbook workbook;
    private final String name;
    private final List<String> headings;
    private final int capacity;
    private final ReadableSheet readable;
    private Worksheet sheet;
    private int sheets;
    private int rows;

    public XlsxSheetWriter(OutputStream out, String name, List<String> headings, Language language, ZoneId zone) {
        this(out, name, headings, new ReadableSheet(headings, language, zone), Worksheet.MAX_ROWS);
    }

    XlsxSheetWriter(OutputStream out, String name, List<String> headings, ReadableSheet readable, int capacity) {
        this.readable = readable;
        this.workbook = new Workbook(out, "Solvency Watch", null);
        this.name = name;
        this.headings = headings;
        this.capacity = capacity;
        workbook.setCompressionLevel(1);
        sheet = nextSheet();
    }

    @Override
    public void row(List<@Nullable Object> cells) throws IOException {
        readable.add(cells);
        if (rows == capacity) {
            sheet.finish();
            sheet = nextSheet();
        }
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                sheet.value(rows, column, number);
            } else if (cell != null && !cell.toString().isEmpty()) {
                // A cell that is typed as text is never run as a formula, whatever it starts with.
                sheet.inlineString(rows, column, SafeText.oneLine(cell.toString()));
            }
        }
        if (++rows % ROWS_KEPT == 0) {
            sheet.flush();
        }
    }

    private Worksheet nextSheet() {
        Worksheet next = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int column = 0; column < headings.size(); column++) {
            next.inlineString(0, column, headings.get(column));
            next.style(0, column).bold().set();
            next.width(column, Math.max(MIN_WIDTH, headings.get(column).length() + 4));
        }
        next.freezePane(1, 1);
        next.setAutoFilter(0, 0, headings.size() - 1);
        rows = 1;
        return next;
    }

    @Override
    public void close() throws IOException {
        try (readable) {
            sheet.finish();
            readable.writeTo(workbook, capacity);
            workbook.finish();
        }
    }
}
