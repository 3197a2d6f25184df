package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/** Gives out the members of a zip, each checked against its sum. Nothing is written to disk. */
final class ZipArchive implements Closeable {
    private static final int MEMBER_HEADER = 0x04034b50;

    private final Content zip;
    private final Unpacking unpacking;
    private final ZipDirectory.Extent extent;

    /** Members lie in the order of the list, so one stream serves them all. */
    private @Nullable InputStream cursor;

    private long position;

    ZipArchive(Content zip, Unpacking unpacking) throws IOException {
        this.zip = zip;
        this.unpacking = unpacking;
        this.extent = ZipDirectory.find(zip);
    }

    ZipDirectory members() throws IOException {
        return new ZipDirectory(zip, extent);
    }

    String placeOf(ZipDirectory.Member member) {
        return zip.name() + "!" + Excerpt.cut(member.name(), 300);
    }

    /** In memory where it is small. */
    Content content(ZipDirectory.Member member) throws IOException {
        if (!Content.isSmall(member.size()) || !Content.isSmall(member.packed())) {
            return streamed(member);
        }
        long start = moveToData(member);
        byte[] packed = take((int) member.packed()).array();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) member.size());
        check(member, new ByteArrayInputStream(packed), bytes);
        return Content.of(placeOf(member), bytes.toByteArray()).within(zip, start, member.packed());
    }

    /** Unpacked anew each time that it is opened. */
    Content streamed(ZipDirectory.Member member) throws IOException {
        long start = moveToData(member);
        check(member, packed(member, start), OutputStream.nullOutputStream());
        Content.Opener opener = member.method() == ZipEntry.STORED
                ? offset -> new Window(zip.opener().from(start + offset), Math.max(0, member.size() - offset))
                : unpacking.bySkipping(offset -> unpack(member, packed(member, start)));
        return new Content(placeOf(member), member.size(), opener, offset -> {}).within(zip, start, member.packed());
    }

    private InputStream packed(ZipDirectory.Member member, long start) throws IOException {
        return new BufferedInputStream(new Window(zip.opener().from(start), member.packed()), Content.HEAD_BYTES);
    }

    private long moveToData(ZipDirectory.Member member) throws IOException {
        if (member.encrypted()) {
            throw new ZipException("it is locked with a password");
        }
        if (member.offset() > extent.offset() || member.packed() > extent.offset() - member.offset()) {
            throw damaged();
        }
        // The packed size counts where it is the larger, or members that share their bytes could be read without end.
        unpacking.admit(Math.max(member.size(), member.packed()), member.packed());
        if (cursor == null || member.offset() < position) {
            close();
            cursor = new BufferedInputStream(zip.opener().from(member.offset()), Content.HEAD_BYTES);
        } else {
            cursor.skipNBytes(member.offset() - position);
        }
        position = member.offset();
        zip.reached().accept(position);
        ByteBuffer header = take(30);
        if (header.getInt(0) != MEMBER_HEADER) {
            throw damaged();
        }
        take(header.getChar(26) + header.getChar(28));
        return position;
    }

    private ByteBuffer take(int count) throws IOException {
        position += count;
        return ZipDirectory.take(requireNonNull(cursor), count);
    }

    /** One wrong bit can make one digit another, so no member is read before its sum is known to be right. */
    private static void check(ZipDirectory.Member member, InputStream packed, OutputStream out) throws IOException {
        try (packed;
                CheckedInputStream in =
                        new CheckedInputStream(new Window(unpack(member, packed), member.size() + 1), new CRC32())) {
            if (in.transferTo(out) != member.size() || in.getChecksum().getValue() != member.crc()) {
                throw damaged();
            }
        }
    }

    private static InputStream unpack(ZipDirectory.Member member, InputStream packed) throws IOException {
        return switch (member.method()) {
            case ZipEntry.STORED -> packed;
            case ZipEntry.DEFLATED -> {
                DeflateParameters raw = new DeflateParameters();
                raw.setWithZlibHeader(false);
                yield new DeflateCompressorInputStream(packed, raw);
            }
            // Windows packs large files this way.
            case 9 -> new Deflate64CompressorInputStream(packed);
            case 12 -> new BZip2CompressorInputStream(packed);
            default ->
                throw new ZipException(
                        "it is packed by method " + member.method() + ", which is not read; pack it with Deflate");
        };
    }

    private static ZipException damaged() {
        return new ZipException("it is damaged: its bytes are not those that were packed");
    }

    @Override
    public void close() throws IOException {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }
}
