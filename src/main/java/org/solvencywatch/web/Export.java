package org.solvencywatch.web;

import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.solvencywatch.report.CsvSheet;
import org.solvencywatch.report.Sheet;
import org.solvencywatch.report.XlsxSheet;
import org.solvencywatch.view.Filter;
import org.solvencywatch.view.Listing;
import org.solvencywatch.view.View;

/** The whole of a filtered watchlist, as a file to download. */
public enum Export {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String type;

    Export(String type) {
        this.type = type;
    }

    public String fileName() {
        return "watchlist." + name().toLowerCase(Locale.ROOT);
    }

    /** By way of a file, so that a slow download holds no transaction open, and a failure is no short file. */
    void send(Context request, View view, Filter filter) throws IOException {
        // A page says that it is incomplete; a file that is passed on could not.
        if (!view.progress().caughtUp()) {
            throw Lookup.catchingUp(view);
        }
        Path file = Files.createTempFile("solvency-export-", null);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                    Sheet sheet = this == CSV
                            ? new CsvSheet(out, ListingFields.headings())
                            : new XlsxSheet(out, "watchlist", ListingFields.headings())) {
                view.watchlist().forEach(filter, listing -> write(sheet, listing));
            }
            request.contentType(type).header("Content-Disposition", "attachment; filename=\"" + fileName() + "\"");
            Files.copy(file, request.outputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static void write(Sheet sheet, Listing listing) {
        try {
            sheet.row(ListingFields.cells(listing));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
