package org.solvencywatch.wire.avro;

import org.jspecify.annotations.Nullable;
import java.util.Arrays;
import static java.nio.charset.StandardCharsets.UTF_8;
import org.apache.avro.io.BinaryData;

/** A growing array of Avro's binary encoding, for one thread to use again and again. */
final class AvroOutputBuffer {
    private static final int CACHE_SLOTS = 4096;
    private static final int LONGEST_NUMBER = 10;

    /** A direct-mapped cache of encoded strings: most of an event is keys and labels that every event has. */
    private final @Nullable String[] cachedStrings = new String[CACHE_SLOTS];

    private final byte[][] cachedBytes = new byte[CACHE_SLOTS][];
    private byte[] bytes = new byte[16 << 10];
    private int size;

    /** Drops what was written, and starts again with these bytes. */
    void restart(byte[] header) {
        size = 0;
        append(header);
    }

    void writeLong(long value) {
        makeRoom(LONGEST_NUMBER);
        size += BinaryData.encodeLong(value, bytes, size);
    }

    void writeDouble(double value) {
        makeRoom(Double.BYTES);
        size += BinaryData.encodeDouble(value, bytes, size);
    }

    void writeBoolean(boolean value) {
        makeRoom(1);
        size += BinaryData.encodeBoolean(value, bytes, size);
    }

    void writeBytes(byte[] value) {
        writeLong(value.length);
        append(value);
    }

    void writeString(String value) {
        writeBytes(value.getBytes(UTF_8));
    }

    /** The same as {@link #writeString}, and quicker for a string that comes often. */
    void writeCommonString(String value) {
        int slot = value.hashCode() & (CACHE_SLOTS - 1);
        if (!value.equals(cachedStrings[slot])) {
            cachedStrings[slot] = value;
            cachedBytes[slot] = value.getBytes(UTF_8);
        }
        writeBytes(cachedBytes[slot]);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void append(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
