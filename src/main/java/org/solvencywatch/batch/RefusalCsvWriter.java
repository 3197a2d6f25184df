package org.solvencywatch.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.report.sheet.CsvSheetWriter;
import org.solvencywatch.report.sheet.SheetWriter;

/** Writes the CSV file of refusals that {@code --errors} asks for. */
public final class RefusalCsvWriter implements Closeable {
    private static final List<String> HEADINGS = List.of("place", "cause");

    private final OutputStream out;
    private final SheetWriter sheet;

    /** With no file, it writes nowhere. */
    RefusalCsvWriter(@Nullable Path file) throws IOException {
        this.out = file == null ? OutputStream.nullOutputStream() : Files.newOutputStream(file);
        this.sheet = new CsvSheetWriter(out, HEADINGS);
    }

    public static boolean isOne(Path file) throws IOException {
        byte[] start = (String.join(",", HEADINGS) + "\r\n").getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(start.length), start);
        }
    }

    void add(String place, String cause) {
        try {
            sheet.row(Arrays.<@Nullable Object>asList(place, cause));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the file of errors", e);
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            sheet.close();
        }
    }
}
