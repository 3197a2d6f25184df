package org.solvencywatch.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The content of a gzip file. */
final class Gzip {
    private Gzip() {}

    /** Unpacks it once for nothing, to learn its size and to check its sum before anything in it is believed. */
    static Content unpack(Content packed, Unpacking unpacking) throws IOException {
        AtomicLong taken = new AtomicLong();
        long size = 0;
        try (InputStream in = open(packed.telling(taken::set))) {
            byte[] buffer = new byte[Content.HEAD_BYTES];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                Unpacking.requireLikely(size, taken.get());
                unpacking.take(read);
            }
        } catch (EOFException e) {
            // What comes before the cut is sound, and its reader will say where it ends.
            if (size == 0) {
                throw e;
            }
        }
        return new Content(packed.name(), size, unpacking.bySkipping(start -> open(packed.quiet())), offset -> {})
                .within(packed, 0, packed.size());
    }

    private static InputStream open(Content packed) throws IOException {
        // Unlike the JDK's, it reads every part of a file that was joined from several, or fails.
        return new GzipCompressorInputStream(new BufferedInputStream(packed.open(), Content.HEAD_BYTES), true);
    }
}
