package org.solvencywatch.web.list;

import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.sheet.CsvSheetWriter;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.report.sheet.SheetWriter;
import org.solvencywatch.report.sheet.XlsxSheetWriter;

/**
 * A whole filtered list as a download.
 *
 * @param rows gives each row, in order, to the consumer that it takes
 */
public record ListExport<T>(String name, List<SheetColumn<T>> columns, Consumer<Consumer<T>> rows) {
    /** Writes a temporary file first, so a slow download holds no transaction and a failure sends no partial file. */
    public void send(Context request, ExportFormat format, Language language, ZoneId zone) throws IOException {
        List<String> headings = SheetColumn.names(columns);
        Path file = Files.createTempFile("solvency-export-", null);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                    SheetWriter sheet = format == ExportFormat.CSV
                            ? new CsvSheetWriter(out, headings)
                            : new XlsxSheetWriter(out, name, headings, language, zone)) {
                rows.accept(row -> write(sheet, row));
            }
            request.contentType(format.contentType)
                    .header("Content-Disposition", "attachment; filename=\"" + format.extend(name) + "\"");
            Files.copy(file, request.outputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void write(SheetWriter sheet, T row) {
        try {
            sheet.row(SheetColumn.cells(columns, row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
