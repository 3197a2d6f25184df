package org.solvencywatch.state;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An append-only buffer of byte arrays: the latest in memory, the rest in a private temporary file that is deleted when
 * the process ends. Thread-safe.
 */
final class DiskSpillBuffer {
    /** A handle packs a record's offset into the high 42 bits and its length into the low 22. */
    private static final int LENGTH_BITS = 22;

    private final int inMemory;
    private byte[] latest = new byte[0];
    private int size;
    private long spilled;
    private @Nullable FileChannel file;

    DiskSpillBuffer(int inMemory) {
        this.inMemory = inMemory;
    }

    /** Returns a handle for {@link #get}. */
    synchronized long add(byte[] bytes) {
        if (size + bytes.length > inMemory) {
            spill();
        }
        if (size + bytes.length > latest.length) {
            latest = Arrays.copyOf(latest, Math.max(size + bytes.length, Math.min(inMemory, 2 * latest.length)));
        }
        System.arraycopy(bytes, 0, latest, size, bytes.length);
        size += bytes.length;
        return (spilled + size - bytes.length) << LENGTH_BITS | bytes.length;
    }

    byte[] get(long handle) {
        long position = handle >>> LENGTH_BITS;
        ByteBuffer bytes = ByteBuffer.allocate((int) (handle & ((1 << LENGTH_BITS) - 1)));
        FileChannel from;
        synchronized (this) {
            if (position >= spilled) {
                return bytes.put(latest, (int) (position - spilled), bytes.capacity())
                        .array();
            }
            from = requireNonNull(file);
        }
        try {
            while (bytes.hasRemaining()) {
                if (from.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read filings back from the temporary folder", e);
        }
        return bytes.array();
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("solvency", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer bytes = ByteBuffer.wrap(latest, 0, size); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot keep filings in the temporary folder", e);
        }
        spilled += size;
        size = 0;
    }
}
