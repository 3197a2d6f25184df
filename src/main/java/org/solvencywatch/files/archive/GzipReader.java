package org.solvencywatch.files.archive;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.UnreadableStreamException;

/** Unpacks a gzip file. */
public final class GzipReader {
    private GzipReader() {}

    /** Unpacks it once and discards the bytes, to learn its size and verify its checksum before anything is read. */
    public static FileContent unpack(FileContent packed, UnpackLimiter unpacking) throws IOException {
        AtomicLong taken = new AtomicLong();
        long size = 0;
        try (InputStream in = open(packed.withProgress(taken::set))) {
            byte[] buffer = new byte[FileContent.HEAD_BYTES];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                UnpackLimiter.requireLikely(size, taken.get());
                unpacking.take(read);
            }
        } catch (EOFException e) {
            // The bytes before a truncation are still read, and their reader reports where they end.
            if (size == 0) {
                throw e;
            }
        } catch (IOException e) {
            throw UnreadableStreamException.ofDecompressor(e);
        }
        return new FileContent(
                        packed.name(),
                        size,
                        unpacking.bySkipping(start -> open(packed.withoutProgress())),
                        offset -> {})
                .within(packed, 0, packed.size());
    }

    private static InputStream open(FileContent packed) throws IOException {
        // Unlike the JDK's stream, this reads every member of a concatenated gzip file, or fails.
        return new GzipCompressorInputStream(new BufferedInputStream(packed.open(), FileContent.HEAD_BYTES), true);
    }
}
