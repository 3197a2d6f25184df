package org.solvencywatch.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StateEncoder} wrote. */
final class StateDecoder {
    private final BinaryDecoder avro;
    private final byte format;

    StateDecoder(byte[] encoded) {
        avro = DecoderFactory.get().binaryDecoder(encoded, 1, encoded.length - 1, null);
        format = encoded[0];
        if (format < 1 || format > StateEncoder.FORMAT) {
            throw new IllegalStateException("the stored state is in format " + format + " and this release reads up to "
                    + StateEncoder.FORMAT + "; run the release that wrote it, or a newer one");
        }
    }

    int format() {
        return format;
    }

    long readLong() {
        try {
            return avro.readLong();
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    int readInt() {
        return Math.toIntExact(readLong());
    }

    double readDouble() {
        try {
            return avro.readDouble();
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    boolean readBoolean() {
        return readLong() != 0;
    }

    String readString() {
        return new String(readBytes(), UTF_8);
    }

    byte[] readBytes() {
        try {
            return avro.readBytes(null).array();
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    <T> @Nullable T readOptional(Function<StateDecoder, T> read) {
        return readBoolean() ? read.apply(this) : null;
    }

    private static UncheckedIOException damaged(IOException cause) {
        return new UncheckedIOException("the stored state is damaged", cause);
    }
}
