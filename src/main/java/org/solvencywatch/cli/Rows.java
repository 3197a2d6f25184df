package org.solvencywatch.cli;

import java.io.IOException;
import java.util.List;
import org.solvencywatch.report.CsvSheet;
import org.solvencywatch.report.Field;
import org.solvencywatch.report.JsonSheet;
import org.solvencywatch.report.Sheet;
import org.solvencywatch.report.XlsxSheet;

/** Prints rows in a format for programs. */
final class Rows<T> implements AutoCloseable {
    private final List<Field<T>> fields;
    private final Sheet sheet;

    /** {@code name} names a worksheet. */
    Rows(Format format, String name, List<Field<T>> fields, Terminal terminal) {
        this.fields = fields;
        List<String> headings = Field.names(fields);
        this.sheet = switch (format) {
            case CSV -> new CsvSheet(terminal.bytes(), headings);
            case XLSX -> new XlsxSheet(terminal.bytes(), name, headings);
            case JSONL, TABLE -> new JsonSheet(terminal.bytes(), headings);
        };
    }

    void print(T row) {
        write(prepare(row));
    }

    /** For any thread. */
    Sheet.Pending prepare(T row) {
        return sheet.prepare(Field.cells(fields, row));
    }

    void write(Sheet.Pending row) {
        try {
            row.write();
        } catch (IOException e) {
            throw new Terminal.Closed(e);
        }
    }

    @Override
    public void close() {
        try {
            sheet.close();
        } catch (IOException e) {
            throw new Terminal.Closed(e);
        }
    }
}
