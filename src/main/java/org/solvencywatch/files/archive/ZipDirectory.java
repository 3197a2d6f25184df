package org.solvencywatch.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.CharsetDetector;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.UnreadableStreamException;

/**
 * Reads a zip's central directory one entry at a time. Hand-written, because Commons Compress's ZipFile takes about
 * 500 bytes of heap for each member, too much for a country's filings; and a streaming reader, which ignores the
 * directory, cannot go on after a damaged member.
 */
public final class ZipDirectory implements Closeable {
    private static final int END = 0x06054b50;
    private static final int END_64 = 0x06064b50;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int MEMBER = 0x02014b50;
    private static final int END_LENGTH = 22;
    private static final int LOCATOR_LENGTH = 20;
    private static final long IN_ZIP_64 = 0xffffffffL;

    /** The position of the central directory. */
    record Extent(long offset, long length) {}

    /** A directory entry. {@code offset} is that of its local header, which its data follows. */
    public record Member(String name, boolean encrypted, int method, long crc, long packed, long size, long offset) {}

    private final InputStream in;
    private long left;

    ZipDirectory(FileContent zip, Extent extent) throws IOException {
        this.in = new BufferedInputStream(zip.opener().from(extent.offset()));
        this.left = extent.length();
    }

    static Extent find(FileContent zip) throws IOException {
        long start = Math.max(0, zip.size() - 0xffff - END_LENGTH - LOCATOR_LENGTH);
        ByteBuffer tail = bytesAt(zip, start, (int) (zip.size() - start));
        for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) != END) {
                continue;
            }
            long end = start + at;
            Extent extent = new Extent(unsigned(tail, at + 16), unsigned(tail, at + 12));
            if (at >= LOCATOR_LENGTH && tail.getInt(at - LOCATOR_LENGTH) == END_64_LOCATOR) {
                end = tail.getLong(at - LOCATOR_LENGTH + 8);
                extent = extent64(zip, end);
            }
            // A stored inner zip has an end record too, but its directory does not end right before it.
            if (extent.offset() >= 0 && extent.length() >= 0 && extent.offset() + extent.length() == end) {
                return extent;
            }
        }
        throw UnreadableStreamException.unpacking(
                "the zip is cut short, damaged or one part of several: its list of members is not there",
                "архів zip обірваний, пошкоджений або є лише одним із томів: у ньому немає переліку файлів");
    }

    private static Extent extent64(FileContent zip, long at) throws IOException {
        if (at < 0 || at > zip.size()) {
            throw damaged();
        }
        ByteBuffer end = bytesAt(zip, at, 56);
        return end.getInt(0) == END_64 ? new Extent(end.getLong(48), end.getLong(40)) : new Extent(-1, 0);
    }

    /** Null after the last. */
    public @Nullable Member next() throws IOException {
        if (left <= 0) {
            return null;
        }
        ByteBuffer header = take(in, 46);
        if (header.getInt(0) != MEMBER) {
            throw damaged();
        }
        byte[] name = take(in, header.getChar(28)).array();
        ByteBuffer extra = take(in, header.getChar(30));
        in.skipNBytes(header.getChar(32));
        left -= 46L + name.length + extra.limit() + header.getChar(32);
        ByteBuffer wide = field(extra, 0x0001);
        long size = widened(unsigned(header, 24), wide);
        long packed = widened(unsigned(header, 20), wide);
        long offset = widened(unsigned(header, 42), wide);
        ByteBuffer unicode = field(extra, 0x7075);
        return new Member(
                unicode.limit() > 5 ? UTF_8.decode(unicode.position(5)).toString() : CharsetDetector.fileName(name),
                (header.getChar(8) & 1) != 0,
                header.getChar(10),
                unsigned(header, 16),
                packed,
                size,
                offset);
    }

    /** An extra field's data; empty where the member has none of that kind. */
    private static ByteBuffer field(ByteBuffer extra, int kind) {
        for (int at = 0; at + 4 <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
            if (extra.getChar(at) == kind && at + 4 + extra.getChar(at + 2) <= extra.limit()) {
                return extra.slice(at + 4, extra.getChar(at + 2)).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return ByteBuffer.allocate(0);
    }

    private static long widened(long value, ByteBuffer wide) throws IOException {
        long whole = value == IN_ZIP_64 && wide.remaining() >= Long.BYTES ? wide.getLong() : value;
        if (whole < 0) {
            throw damaged();
        }
        return whole;
    }

    private static ByteBuffer bytesAt(FileContent zip, long offset, int count) throws IOException {
        try (InputStream in = zip.opener().from(offset)) {
            return take(in, count);
        }
    }

    static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private static IOException damaged() {
        return UnreadableStreamException.unpacking(
                "the zip's list of members is damaged", "перелік файлів архіву zip пошкоджено");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
