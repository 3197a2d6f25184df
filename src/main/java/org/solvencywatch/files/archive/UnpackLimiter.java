package org.solvencywatch.files.archive;

import java.io.IOException;
import java.io.InputStream;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnpackLimitException;
import org.solvencywatch.i18n.Text;

/** Counts the bytes that one file unpacks to, through all of its nested archives, to stop a zip bomb. */
public final class UnpackLimiter {
    /** Each member counts as at least this much, so that millions of empty ones reach the limit too. */
    private static final int MIN_MEMBER = 1 << 10;

    private static final int REREADINGS = 20;

    private final long max;
    private final Text limit;
    private long unpacked;
    private long reread;

    public UnpackLimiter(long fileSize, long cap) {
        long byRatio = ReadLimits.HARMLESS_BYTES + ReadLimits.PACKING_RATIO * fileSize;
        this.max = Math.min(cap, byRatio);
        this.limit = cap < byRatio
                ? ReadLimits.format(cap)
                : Text.of("{} times its size", "{} його розмірів", ReadLimits.PACKING_RATIO);
    }

    /** Call it before a member is unpacked; no more than its declared size is ever read. */
    public void reserve(long size, long packed) throws UnpackLimitException {
        requireLikely(size, packed);
        take(Math.max(size, MIN_MEMBER));
    }

    static void requireLikely(long size, long packed) throws UnpackLimitException {
        if (size > ReadLimits.HARMLESS_BYTES && size / ReadLimits.PACKING_RATIO > packed) {
            throw new UnpackLimitException(
                    "it unpacks to over {} times its size, as a zip bomb does; if it is sound, unpack it first",
                    "після розпакування файл більшає в понад {} разів, як zip-бомба; якщо він справний, спершу розпакуйте його",
                    ReadLimits.PACKING_RATIO);
        }
    }

    void take(long bytes) throws UnpackLimitException {
        unpacked += Math.min(bytes, max + 1);
        if (isExceeded()) {
            throw new UnpackLimitException(
                    "the file unpacks to more than {}, the limit; the rest of it is not read",
                    "розпакований файл перевищує межу ({}); решту не прочитано",
                    limit);
        }
    }

    public boolean isExceeded() {
        return unpacked > max;
    }

    public long unpacked() {
        return unpacked;
    }

    /** Seeks in compressed data by unpacking from the start and skipping, with a limit on the repeated work. */
    FileContent.Opener bySkipping(FileContent.Opener packed) {
        return offset -> {
            reread += offset;
            if (reread > ReadLimits.HARMLESS_BYTES + REREADINGS * unpacked) {
                throw new UnpackLimitException(
                        "it cannot be read in order from inside another archive; unpack the outer one first",
                        "файл не вдається прочитати зсередини іншого архіву; спершу розпакуйте зовнішній архів");
            }
            InputStream in = packed.from(0);
            try {
                in.skipNBytes(offset);
                return in;
            } catch (IOException e) {
                in.close();
                throw e;
            }
        };
    }
}
