package org.solvencywatch.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of the state encoding: a format byte, then Avro's zigzag numbers and counted strings. */
public final class StateOutput {
    public static final byte FORMAT = 3;

    private byte[] bytes = new byte[1024];
    private int size;

    public StateOutput() {
        bytes[size++] = FORMAT;
    }

    public StateOutput number(long value) {
        makeRoom(10);
        size += BinaryData.encodeLong(value, bytes, size);
        return this;
    }

    public StateOutput real(double value) {
        makeRoom(Double.BYTES);
        size += BinaryData.encodeDouble(value, bytes, size);
        return this;
    }

    public StateOutput flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public StateOutput text(String value) {
        return blob(value.getBytes(UTF_8));
    }

    public StateOutput blob(byte[] value) {
        number(value.length).makeRoom(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
        return this;
    }

    public <T> StateOutput optional(@Nullable T value, BiConsumer<StateOutput, T> write) {
        flag(value != null);
        if (value != null) {
            write.accept(this, value);
        }
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
