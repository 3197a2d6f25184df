package org.solvencywatch.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * The bytes of a file or of an archive's member. They can be read again and from any point: a table is gone through
 * twice, and a zip from its end.
 *
 * @param reached hears how far the reading has come, for the progress bar
 */
record Content(String name, long size, Opener opener, LongConsumer reached) {
    static final int HEAD_BYTES = 1 << 16;
    private static final int SMALL = 4 << 20;

    interface Opener {
        InputStream from(long offset) throws IOException;
    }

    static Content of(String name, byte[] bytes) {
        return of(name, bytes, 0, bytes.length);
    }

    static Content of(String name, byte[] bytes, int start, int end) {
        return new Content(
                name,
                end - start,
                offset -> {
                    int at = (int) Math.min(end, start + offset);
                    return new ByteArrayInputStream(bytes, at, end - at);
                },
                offset -> {});
    }

    /** A pipe can be read only once, so it is copied to a temporary file for as long as it is used. */
    static void use(String name, Path file, Reading<Content> reading) throws IOException, Unreadable {
        if (Files.isRegularFile(file)) {
            reading.read(ofFile(name, file));
            return;
        }
        Path copy = Files.createTempFile("solvency-pipe-", null);
        try {
            try (InputStream in = Files.newInputStream(file);
                    OutputStream out = Files.newOutputStream(copy)) {
                new Window(in, Bounds.FILE_BYTES + 1).transferTo(out);
            }
            reading.read(ofFile(name, copy));
        } finally {
            Files.delete(copy);
        }
    }

    private static Content ofFile(String name, Path file) throws IOException, Unreadable {
        long size = Files.size(file);
        if (size > Bounds.FILE_BYTES) {
            throw new Unreadable("the file is larger than " + Bounds.spell(Bounds.FILE_BYTES) + "; split it");
        }
        if (isSmall(size)) {
            return of(name, Files.readAllBytes(file));
        }
        Opener opener = offset -> {
            SeekableByteChannel channel = Files.newByteChannel(file);
            return Channels.newInputStream(channel.position(Math.min(offset, size)));
        };
        return new Content(name, size, opener, offset -> {});
    }

    /** Small enough to keep in memory. */
    static boolean isSmall(long size) {
        return size <= SMALL;
    }

    Content telling(LongConsumer listener) {
        return new Content(name, size, opener, listener);
    }

    /** Makes progress through this count as progress through the bytes of {@code whole} that it was packed into. */
    Content within(Content whole, long start, long length) {
        return telling(offset -> whole.reached.accept(start + (long) ((double) offset / Math.max(1, size) * length)));
    }

    /** For a reading that is not the last, and so is no progress. */
    Content quiet() {
        return telling(offset -> {});
    }

    InputStream open() throws IOException {
        AtomicLong position = new AtomicLong();
        return new MeteredInput(opener.from(0), bytes -> reached.accept(position.addAndGet(bytes)));
    }

    byte[] first(int count) throws IOException {
        try (InputStream in = opener.from(0)) {
            return in.readNBytes((int) Math.min(count, size));
        }
    }
}
