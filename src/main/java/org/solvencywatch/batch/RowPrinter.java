package org.solvencywatch.batch;

import java.io.IOException;
import java.util.List;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.report.sheet.CsvSheetWriter;
import org.solvencywatch.report.sheet.JsonSheetWriter;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.report.sheet.SheetWriter;
import org.solvencywatch.report.sheet.XlsxSheetWriter;

/** Prints rows to standard output as CSV, XLSX or JSON Lines. */
final class RowPrinter<T> implements AutoCloseable {
    private final List<SheetColumn<T>> fields;
    private final SheetWriter sheet;

    /** {@code name} names a worksheet. */
    RowPrinter(OutputFormat format, String name, List<SheetColumn<T>> fields, Language language, Terminal terminal) {
        this.fields = fields;
        List<String> headings = SheetColumn.names(fields);
        this.sheet = switch (format) {
            case CSV -> new CsvSheetWriter(terminal.bytes(), headings);
            case XLSX -> new XlsxSheetWriter(terminal.bytes(), name, headings, language, FilingDeadlines.KYIV);
            case JSONL, TABLE -> new JsonSheetWriter(terminal.bytes(), headings);
        };
    }

    void print(T row) {
        write(prepare(row));
    }

    /** Formats a row without writing it. Any thread can call it. */
    SheetWriter.Pending prepare(T row) {
        return sheet.prepare(SheetColumn.cells(fields, row));
    }

    void write(SheetWriter.Pending row) {
        try {
            row.write();
        } catch (IOException e) {
            throw new Terminal.OutputClosedException(e);
        }
    }

    @Override
    public void close() {
        try {
            sheet.close();
        } catch (IOException e) {
            throw new Terminal.OutputClosedException(e);
        }
    }
}
