package org.solvencywatch.web.page;

import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.CsvSheetWriter;
import org.solvencywatch.report.SheetWriter;
import org.solvencywatch.report.XlsxSheetWriter;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.WatchlistColumns;

/** Sends a whole filtered watchlist as a CSV or XLSX download. */
public enum WatchlistExport {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String type;

    WatchlistExport(String type) {
        this.type = type;
    }

    public String fileName() {
        return "watchlist." + name().toLowerCase(Locale.ROOT);
    }

    /** Writes a temporary file first, so a slow download holds no transaction and a failure sends no partial file. */
    void send(Context request, ReadModel readModel, WatchlistFilter filter) throws IOException {
        // A page can warn that it is incomplete; an exported file could not.
        if (!readModel.progress().caughtUp()) {
            throw CompanyLookup.catchingUp(readModel);
        }
        Path file = Files.createTempFile("solvency-export-", null);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                    SheetWriter sheet = this == CSV
                            ? new CsvSheetWriter(out, WatchlistColumns.headings())
                            : new XlsxSheetWriter(out, "watchlist", WatchlistColumns.headings())) {
                readModel.watchlist().forEach(filter, listing -> write(sheet, listing));
            }
            request.contentType(type).header("Content-Disposition", "attachment; filename=\"" + fileName() + "\"");
            Files.copy(file, request.outputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static void write(SheetWriter sheet, WatchlistRow listing) {
        try {
            sheet.row(WatchlistColumns.cells(listing));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
