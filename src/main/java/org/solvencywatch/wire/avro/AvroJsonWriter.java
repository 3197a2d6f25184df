package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Turns an event's binary encoding into plain JSON, for one thread. Both are UTF-8, so keys and strings are copied as they
 * are; through a JsonGenerator each would be decoded and encoded again, at over twice the cost.
 */
final class AvroJsonWriter {
    private static final byte[] NULL = "null".getBytes(UTF_8);
    private static final byte[] TRUE = "true".getBytes(UTF_8);
    private static final byte[] FALSE = "false".getBytes(UTF_8);
    private static final int CACHE_BITS = 11;

    /** Where a map's key lies. Its value follows it. */
    private record MapKey(int start, int end) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record FormattedNumber(long bits, byte[] digits) {}

    /** A direct-mapped cache: a model's factors are mostly ratios that the event has given already. */
    private final @Nullable FormattedNumber[] numbers = new FormattedNumber[1 << CACHE_BITS];

    private final GrowingByteArray out = new GrowingByteArray();

    /** One line, with its line break. */
    byte[] line(Schema schema, byte[] body) {
        out.clear();
        writeField(new AvroCursor(body, 0), AvroFieldLayout.of(schema));
        out.append('\n');
        return out.toBytes();
    }

    private void writeField(AvroCursor in, AvroFieldLayout field) {
        if (in.isNull(field)) {
            out.append(NULL);
        } else if (field.container() == null) {
            writeItem(in, field);
        } else if (field.container() == Schema.Type.MAP) {
            writeMap(in, field);
        } else {
            out.append('[');
            for (long left = in.readBlockCount(); left > 0; left = in.countAfterItem(left)) {
                writeItem(in, field);
                out.append(',');
            }
            close(']');
        }
    }

    /** Sorted, because producers write maps in any order and equal events should print alike. */
    private void writeMap(AvroCursor in, AvroFieldLayout field) {
        ArrayList<MapKey> keys = new ArrayList<>();
        for (long left = in.readBlockCount(); left > 0; left = in.countAfterItem(left)) {
            MapKey key = new MapKey(in.skipString(), in.position);
            keys.add(placeAmong(keys, key, in.bytes), key);
            in.skipItem(field);
        }
        int end = in.position;
        out.append('{');
        for (MapKey key : keys) {
            writeString(in.bytes, key.start(), key.end());
            out.append(':');
            in.position = key.end();
            writeItem(in, field);
            out.append(',');
        }
        close('}');
        in.position = end;
    }

    private static int placeAmong(List<MapKey> sorted, MapKey key, byte[] bytes) {
        int low = 0;
        for (int high = sorted.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            MapKey other = sorted.get(middle);
            if (Arrays.compareUnsigned(bytes, other.start(), other.end(), bytes, key.start(), key.end()) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void writeItem(AvroCursor in, AvroFieldLayout field) {
        switch (field.type()) {
            case RECORD -> {
                out.append('{');
                for (AvroFieldLayout inner : field.fields()) {
                    out.append(inner.jsonKey());
                    writeField(in, inner);
                    out.append(',');
                }
                close('}');
            }
            case STRING -> writeString(in.bytes, in.skipString(), in.position);
            case BYTES ->
                writeString(
                        Base64.getEncoder().encodeToString(Arrays.copyOfRange(in.bytes, in.skipString(), in.position)));
            case ENUM -> writeString(in.readSymbol(field));
            case DOUBLE -> writeNumber(in.readDouble());
            case BOOLEAN -> out.append(in.readBoolean() ? TRUE : FALSE);
            default -> writeWhole(field.schema().getLogicalType(), in.readLong());
        }
    }

    /** The bracket replaces the comma after the last item. */
    private void close(char bracket) {
        out.size -= out.bytes[out.size - 1] == ',' ? 1 : 0;
        out.append(bracket);
    }

    private void writeString(String value) {
        byte[] utf8 = value.getBytes(UTF_8);
        writeString(utf8, 0, utf8.length);
    }

    private void writeString(byte[] utf8, int from, int to) {
        out.append('"');
        if (needsEscapes(utf8, from, to)) {
            out.append(JsonStringEncoder.getInstance().quoteAsUTF8(new String(utf8, from, to - from, UTF_8)));
        } else {
            out.append(utf8, from, to);
        }
        out.append('"');
    }

    private static boolean needsEscapes(byte[] utf8, int from, int to) {
        for (int at = from; at < to; at++) {
            int next = utf8[at] & 0xff;
            if (next < ' ' || next == '"' || next == '\\') {
                return true;
            }
        }
        return false;
    }

    private void writeNumber(double value) {
        if (!Double.isFinite(value)) {
            writeString(Double.toString(value));
            return;
        }
        long bits = Double.doubleToRawLongBits(value);
        // Fibonacci hashing, since round numbers differ in their high bits only.
        int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        FormattedNumber known = numbers[slot];
        if (known == null || known.bits() != bits) {
            known = new FormattedNumber(bits, NumberOutput.toString(value, true).getBytes(UTF_8));
            numbers[slot] = known;
        }
        out.append(known.digits());
    }

    private void writeWhole(@Nullable LogicalType logical, long value) {
        if (logical instanceof LogicalTypes.TimestampMillis) {
            // The same text as Instant.toString(), which is several times slower.
            LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(value), ZoneOffset.UTC);
            writeString(time + (value % 60_000 == 0 ? ":00Z" : "Z"));
        } else if (logical instanceof LogicalTypes.Date) {
            writeString(LocalDate.ofEpochDay(value).toString());
        } else {
            out.append(Long.toString(value).getBytes(UTF_8));
        }
    }
}
