package org.solvencywatch.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StateOutput} wrote. */
public final class StateInput {
    private final ByteBuffer bytes;
    private final byte format;

    public StateInput(byte[] encoded) {
        bytes = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
        format = bytes.get();
        if (format < 1 || format > StateOutput.FORMAT) {
            throw new IllegalStateException("the stored state is in format " + format + " and this release reads up to "
                    + StateOutput.FORMAT + "; run the release that wrote it, or a newer one");
        }
    }

    public int format() {
        return format;
    }

    public long number() {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            zigzag |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }

    public int whole() {
        return Math.toIntExact(number());
    }

    public double real() {
        return bytes.getDouble();
    }

    public boolean flag() {
        return number() != 0;
    }

    public String text() {
        return new String(blob(), UTF_8);
    }

    public byte[] blob() {
        byte[] value = new byte[whole()];
        bytes.get(value);
        return value;
    }

    public <T> @Nullable T optional(Function<StateInput, T> read) {
        return flag() ? read.apply(this) : null;
    }
}
