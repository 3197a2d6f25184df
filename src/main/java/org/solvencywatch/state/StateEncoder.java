package org.solvencywatch.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of the state encoding: a format byte, then values in Avro's binary encoding. */
public final class StateEncoder {
    public static final byte FORMAT = 5;

    private byte[] bytes = new byte[1024];
    private int size;

    StateEncoder() {
        bytes[size++] = FORMAT;
    }

    StateEncoder writeLong(long value) {
        makeRoom(10);
        size += BinaryData.encodeLong(value, bytes, size);
        return this;
    }

    StateEncoder writeDouble(double value) {
        makeRoom(Double.BYTES);
        size += BinaryData.encodeDouble(value, bytes, size);
        return this;
    }

    StateEncoder writeBoolean(boolean value) {
        return writeLong(value ? 1 : 0);
    }

    StateEncoder writeString(String value) {
        return writeBytes(value.getBytes(UTF_8));
    }

    StateEncoder writeBytes(byte[] value) {
        writeLong(value.length).makeRoom(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
        return this;
    }

    <T> StateEncoder writeOptional(@Nullable T value, BiConsumer<StateEncoder, T> write) {
        writeBoolean(value != null);
        if (value != null) {
            write.accept(this, value);
        }
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
