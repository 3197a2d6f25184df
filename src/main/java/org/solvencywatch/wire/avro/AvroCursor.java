package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.apache.avro.Schema;

/**
 * A position in Avro's binary encoding. Unlike Avro's decoder it can go back, and can give a string's place instead of a
 * copy. Bytes that do not fit the schema end in an {@link IndexOutOfBoundsException}.
 */
final class AvroCursor {
    private static final VarHandle DOUBLES =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    final byte[] bytes;
    int position;

    AvroCursor(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    long readLong() {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            zigzag |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }

    double readDouble() {
        double value = (double) DOUBLES.get(bytes, position);
        position += Double.BYTES;
        return value;
    }

    boolean readBoolean() {
        return bytes[position++] != 0;
    }

    /** Reads a union's branch, where the field has one. */
    boolean isNull(AvroFieldLayout field) {
        return field.optional() && Objects.checkIndex(readLong(), 2) == 0;
    }

    String readSymbol(AvroFieldLayout field) {
        List<String> symbols = field.schema().getEnumSymbols();
        return symbols.get((int) Objects.checkIndex(readLong(), symbols.size()));
    }

    /** Moves past a string or bytes, and returns where they began. */
    int skipString() {
        long length = readLong();
        int start = position;
        position += (int) Objects.checkIndex(length, bytes.length - start + 1L);
        return start;
    }

    String readString() {
        int start = skipString();
        return new String(bytes, start, position - start, UTF_8);
    }

    /** The number of items in the next block of an array or a map; zero at its end. */
    long readBlockCount() {
        long count = readLong();
        if (count < 0) {
            // The block's size in bytes follows a negative count.
            readLong();
        }
        return Math.abs(count);
    }

    /** How many of the block's items are left after one more; at the block's end, the next block's count. */
    long countAfterItem(long left) {
        return left > 1 ? left - 1 : readBlockCount();
    }

    void skipField(AvroFieldLayout field) {
        if (isNull(field)) {
            return;
        }
        if (field.container() == null) {
            skipItem(field);
            return;
        }
        for (long left = readBlockCount(); left > 0; left = countAfterItem(left)) {
            if (field.container() == Schema.Type.MAP) {
                skipString();
            }
            skipItem(field);
        }
    }

    void skipItem(AvroFieldLayout field) {
        switch (field.type()) {
            case RECORD -> {
                for (AvroFieldLayout inner : field.fields()) {
                    skipField(inner);
                }
            }
            case STRING, BYTES -> skipString();
            case DOUBLE -> readDouble();
            case ENUM -> readSymbol(field);
            default -> readLong();
        }
    }
}
