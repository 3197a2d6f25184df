package org.solvencywatch.files.io;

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
import org.solvencywatch.i18n.Text;

/**
 * The bytes of a file or an archive's member, which can be read again from any offset: a table is read twice, and a zip
 * from its end.
 *
 * @param reached is told each offset reached, for the progress bar
 */
public record FileContent(Text name, long size, Opener opener, LongConsumer reached) {
    public static final int HEAD_BYTES = 1 << 16;
    private static final int SMALL = 4 << 20;

    public interface Opener {
        InputStream from(long offset) throws IOException;
    }

    public static FileContent of(Text name, byte[] bytes) {
        return of(name, bytes, 0, bytes.length);
    }

    public static FileContent of(Text name, byte[] bytes, int start, int end) {
        return new FileContent(
                name,
                end - start,
                offset -> {
                    int at = (int) Math.min(end, start + offset);
                    return new ByteArrayInputStream(bytes, at, end - at);
                },
                offset -> {});
    }

    /** A pipe can be read only once, so it is copied to a temporary file for as long as it is used. */
    public static void use(Text name, Path file, ReadCallback<FileContent> reading)
            throws IOException, UnreadableException {
        if (Files.isRegularFile(file)) {
            reading.read(ofFile(name, file));
            return;
        }
        Path copy = Files.createTempFile("solvency-pipe-", null);
        try {
            try (InputStream in = Files.newInputStream(file);
                    OutputStream out = Files.newOutputStream(copy)) {
                InputStreams.limited(in, ReadLimits.FILE_BYTES + 1).transferTo(out);
            }
            reading.read(ofFile(name, copy));
        } finally {
            Files.delete(copy);
        }
    }

    private static FileContent ofFile(Text name, Path file) throws IOException, UnreadableException {
        long size = Files.size(file);
        if (size > ReadLimits.FILE_BYTES) {
            throw new UnreadableException(
                    "the file is larger than {}; split it",
                    "файл більший за {}; розділіть його на частини",
                    ReadLimits.format(ReadLimits.FILE_BYTES));
        }
        if (isSmall(size)) {
            return of(name, Files.readAllBytes(file));
        }
        Opener opener = offset -> {
            SeekableByteChannel channel = Files.newByteChannel(file);
            return Channels.newInputStream(channel.position(Math.min(offset, size)));
        };
        return new FileContent(name, size, opener, offset -> {});
    }

    /** Small enough to keep in memory. */
    public static boolean isSmall(long size) {
        return size <= SMALL;
    }

    public FileContent withProgress(LongConsumer listener) {
        return new FileContent(name, size, opener, listener);
    }

    /** Reports progress as offsets in {@code whole}, the archive that this was packed in. */
    public FileContent within(FileContent whole, long start, long length) {
        return withProgress(
                offset -> whole.reached.accept(start + (long) ((double) offset / Math.max(1, size) * length)));
    }

    /** The same content, reporting no progress: for every pass but the last. */
    public FileContent withoutProgress() {
        return withProgress(offset -> {});
    }

    public InputStream open() throws IOException {
        AtomicLong position = new AtomicLong();
        return InputStreams.counted(opener.from(0), bytes -> reached.accept(position.addAndGet(bytes)));
    }

    public byte[] first(int count) throws IOException {
        try (InputStream in = opener.from(0)) {
            return in.readNBytes((int) Math.min(count, size));
        }
    }
}
