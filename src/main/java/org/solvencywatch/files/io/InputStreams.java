package org.solvencywatch.files.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.BoundedInputStream;

/** Wrappers that limit or count the bytes of a stream. */
public final class InputStreams {
    private InputStreams() {}

    public static InputStream limited(InputStream in, long maxBytes) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(maxBytes)
                .get();
    }

    /** Tells {@code listener} the byte count of each read. The listener can end the reading by throwing. */
    public static InputStream counted(InputStream in, LongConsumer listener) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setAfterRead(bytes -> listener.accept(Math.max(0, bytes)))
                .get();
    }
}
