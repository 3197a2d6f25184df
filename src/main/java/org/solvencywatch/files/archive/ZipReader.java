package org.solvencywatch.files.archive;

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
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.InputStreams;
import org.solvencywatch.files.io.UnreadableStreamException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a zip's members in memory, each checked against its CRC. See {@link ZipDirectory} for why no library does. */
public final class ZipReader implements Closeable {
    private static final int MEMBER_HEADER = 0x04034b50;

    private final FileContent zip;
    private final UnpackLimiter unpacking;
    private final ZipDirectory.Extent extent;

    /** Members are usually stored in directory order, so one open stream serves them all. */
    private @Nullable InputStream cursor;

    private long position;

    public ZipReader(FileContent zip, UnpackLimiter unpacking) throws IOException {
        this.zip = zip;
        this.unpacking = unpacking;
        this.extent = ZipDirectory.find(zip);
    }

    public ZipDirectory members() throws IOException {
        return new ZipDirectory(zip, extent);
    }

    public Text placeOf(ZipDirectory.Member member) {
        return Text.plain("{}!{}", zip.name(), SafeText.cut(member.name(), 300));
    }

    /** A member's content, in memory if it is small. */
    public FileContent content(ZipDirectory.Member member) throws IOException {
        if (!FileContent.isSmall(member.size()) || !FileContent.isSmall(member.packed())) {
            return streamed(member);
        }
        long start = moveToData(member);
        byte[] packed = take((int) member.packed()).array();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) member.size());
        check(member, new ByteArrayInputStream(packed), bytes);
        return FileContent.of(placeOf(member), bytes.toByteArray()).within(zip, start, member.packed());
    }

    /** A member's content, unpacked again each time that it is opened. */
    public FileContent streamed(ZipDirectory.Member member) throws IOException {
        long start = moveToData(member);
        check(member, packed(member, start), OutputStream.nullOutputStream());
        FileContent.Opener opener = member.method() == ZipEntry.STORED
                ? offset -> InputStreams.limited(zip.opener().from(start + offset), Math.max(0, member.size() - offset))
                : unpacking.bySkipping(offset -> unpack(member, packed(member, start)));
        return new FileContent(placeOf(member), member.size(), opener, offset -> {})
                .within(zip, start, member.packed());
    }

    private InputStream packed(ZipDirectory.Member member, long start) throws IOException {
        return new BufferedInputStream(
                InputStreams.limited(zip.opener().from(start), member.packed()), FileContent.HEAD_BYTES);
    }

    private long moveToData(ZipDirectory.Member member) throws IOException {
        if (member.encrypted()) {
            throw UnreadableStreamException.unpacking("it is locked with a password", "файл захищено паролем");
        }
        if (member.offset() > extent.offset() || member.packed() > extent.offset() - member.offset()) {
            throw damaged();
        }
        // The packed size counts if it is larger, or overlapping members could be read without end.
        unpacking.reserve(Math.max(member.size(), member.packed()), member.packed());
        if (cursor == null || member.offset() < position) {
            close();
            cursor = new BufferedInputStream(zip.opener().from(member.offset()), FileContent.HEAD_BYTES);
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

    /** Verifies the CRC before a member is read, since one wrong bit can change a digit. */
    private static void check(ZipDirectory.Member member, InputStream packed, OutputStream out) throws IOException {
        try (packed;
                CheckedInputStream in = new CheckedInputStream(
                        InputStreams.limited(unpack(member, packed), member.size() + 1), new CRC32())) {
            if (in.transferTo(out) != member.size() || in.getChecksum().getValue() != member.crc()) {
                throw damaged();
            }
        } catch (IOException e) {
            throw UnreadableStreamException.ofDecompressor(e);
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
                throw UnreadableStreamException.unpacking(
                        "it is packed by method {}, which is not read; pack it with Deflate",
                        "файл стиснено методом {}, який не підтримується; стисніть його методом Deflate",
                        member.method());
        };
    }

    private static IOException damaged() {
        return UnreadableStreamException.unpacking(
                "it is damaged: its bytes are not those that were packed",
                "файл пошкоджено: його вміст відрізняється від запакованого");
    }

    @Override
    public void close() throws IOException {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }
}
