package org.solvencywatch.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Gets at the text in a file, plain or gzipped. */
final class TextFile {
    private static final int BUFFER = 1 << 16;

    /** What is done with the text, while the file is open. */
    interface Use {
        void read(DecodedText text) throws IOException, Unreadable;
    }

    private TextFile() {}

    /** {@code wanted} names the formats that would do, for the case that this is a binary one. */
    static void read(InputStream raw, String wanted, MeteredInput.Meter meter, Use use) throws IOException, Unreadable {
        BufferedInputStream in = new BufferedInputStream(raw, BUFFER);
        if (!Magic.GZIP.starts(in)) {
            use.read(decode(in, wanted));
            return;
        }
        try (BufferedInputStream unpacked =
                new BufferedInputStream(new MeteredInput(new GZIPInputStream(in, BUFFER), meter), BUFFER)) {
            use.read(decode(unpacked, wanted));
        }
    }

    static void read(Path file, String wanted, Use use) throws Unreadable {
        try (InputStream in = Files.newInputStream(file)) {
            read(in, wanted, unpacked -> {}, use);
        } catch (IOException e) {
            throw new Unreadable(describe(e));
        }
    }

    private static DecodedText decode(BufferedInputStream in, String wanted) throws IOException, Unreadable {
        for (Magic magic : Magic.values()) {
            if (magic.starts(in)) {
                throw new Unreadable(
                        magic.description() + ", which is not read; give " + wanted + ", plain or gzipped");
            }
        }
        DecodedText text = DecodedText.open(in);
        if (text.head().isBlank()) {
            throw new Unreadable("the file is empty");
        }
        return text;
    }

    static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof EOFException ? "the file is cut short" : "reading stopped: " + e.getMessage();
    }
}
