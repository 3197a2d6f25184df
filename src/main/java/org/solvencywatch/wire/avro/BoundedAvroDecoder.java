package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;

/** Reads Avro values from untrusted bytes by the writer's schema, with limits on lengths, counts and depth. */
final class BoundedAvroDecoder {
    private static final int MAX_DEPTH = 32;

    /** Debezium gives these no logical type, only a name. */
    private static final Map<String, String> DEBEZIUM_TIMESTAMPS = Map.of(
            "io.debezium.time.MicroTimestamp", "timestamp-micros", "io.debezium.time.NanoTimestamp", "timestamp-nanos");

    private final BinaryDecoder in;
    private final int size;
    private long skipsLeft;

    BoundedAvroDecoder(BinaryDecoder in, int size) {
        this.in = in;
        this.size = size;
        // Nulls take no bytes, so a tiny record could otherwise claim billions of them.
        this.skipsLeft = 1024 + 16L * size;
    }

    boolean isAtEnd() throws IOException {
        return in.isEnd();
    }

    /** The type of the value that comes next: for a union, the branch that was written. */
    Schema branch(Schema type) throws IOException {
        if (!type.isUnion()) {
            return type;
        }
        int index = in.readIndex();
        if (index < 0 || index >= type.getTypes().size()) {
            throw new MalformedValueException(
                    "the union has no branch {}", "в об’єднанні типів немає варіанта {}", index);
        }
        return type.getTypes().get(index);
    }

    String readString(String place, Schema type) throws IOException, BadRecordException {
        // A decimal is bytes too, but not those of a text.
        if (type.getType() != Schema.Type.STRING
                && (type.getType() != Schema.Type.BYTES || type.getProp("logicalType") != null)) {
            throw mismatch(place, type, "a string", "текст");
        }
        return readString();
    }

    /** A database's whole numbers can come as decimals. */
    int readInt(String place, Schema type) throws IOException, BadRecordException {
        BigDecimal value = type.getType() == Schema.Type.INT || type.getType() == Schema.Type.LONG
                ? BigDecimal.valueOf(in.readLong())
                : AvroDecimals.read(this, type);
        if (value == null) {
            throw mismatch(place, type, "an int", "ціле число");
        }
        try {
            return value.intValueExact();
        } catch (ArithmeticException e) {
            throw new MalformedValueException(
                    "{} does not fit an int", "число {} не є цілим або не вміщується в 32 біти", value);
        }
    }

    long readLong() throws IOException {
        return in.readLong();
    }

    double readDouble() throws IOException {
        return in.readDouble();
    }

    float readFloat() throws IOException {
        return in.readFloat();
    }

    /** The number of items in the next block of a map or an array; zero at its end. */
    long readBlockCount() throws IOException {
        long count = in.readLong();
        if (count < 0) {
            // The block's size in bytes follows a negative count.
            length();
        }
        return bounded(count < 0 ? -count : count);
    }

    boolean readBoolean(String place, Schema type) throws IOException, BadRecordException {
        if (type.getType() != Schema.Type.BOOLEAN) {
            throw mismatch(place, type, "a boolean", "логічне значення");
        }
        return in.readBoolean();
    }

    Instant readInstant(String place, Schema type) throws IOException, BadRecordException {
        String logical = requireNonNullElse(
                type.getProp("logicalType"),
                DEBEZIUM_TIMESTAMPS.getOrDefault(String.valueOf(type.getProp("connect.name")), "timestamp-millis"));
        if (type.getType() != Schema.Type.LONG || !logical.startsWith("timestamp-")) {
            throw mismatch(place, type, "a timestamp", "позначка часу");
        }
        long count = in.readLong();
        return switch (logical) {
            case "timestamp-micros" -> Instant.EPOCH.plus(count, ChronoUnit.MICROS);
            case "timestamp-nanos" -> Instant.EPOCH.plusNanos(count);
            default -> Instant.ofEpochMilli(count);
        };
    }

    void skip(Schema type) throws IOException {
        skip(type, 0);
    }

    private void skip(Schema type, int depth) throws IOException {
        if (depth > MAX_DEPTH || skipsLeft-- <= 0) {
            throw new MalformedValueException(
                    "a field that filings do not have is nested too deep or has too many items",
                    "стороннє для звіту поле вкладене надто глибоко або має забагато елементів");
        }
        switch (type.getType()) {
            case RECORD -> {
                for (Schema.Field field : type.getFields()) {
                    skip(field.schema(), depth + 1);
                }
            }
            case ARRAY -> skipItems(false, type.getElementType(), depth);
            case MAP -> skipItems(true, type.getValueType(), depth);
            case UNION -> skip(branch(type), depth);
            case STRING, BYTES -> in.skipFixed(length());
            default -> GenericDatumReader.skip(type, in);
        }
    }

    /** Avro writes both arrays and maps as blocks of items, each with its count. */
    private void skipItems(boolean keyed, Schema item, int depth) throws IOException {
        for (long block = in.readLong(); block != 0; block = in.readLong()) {
            if (block < 0) {
                in.skipFixed(length());
            }
            for (long i = 0; i < block; i++) {
                in.skipFixed(keyed ? length() : 0);
                skip(item, depth + 1);
            }
        }
    }

    String readString() throws IOException {
        return new String(readFixed(length()), UTF_8);
    }

    /** The type is bytes or fixed. */
    byte[] readBytes(Schema type) throws IOException {
        return readFixed(type.getType() == Schema.Type.FIXED ? bounded(type.getFixedSize()) : length());
    }

    private byte[] readFixed(int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFixed(bytes);
        return bytes;
    }

    private int length() throws IOException {
        return bounded(in.readLong());
    }

    private int bounded(long length) throws MalformedValueException {
        if (length < 0 || length > size) {
            throw new MalformedValueException(
                    "a length of {} in a value of {} bytes",
                    "заявлена довжина — {}, а розмір запису в байтах — {}",
                    length,
                    size);
        }
        return (int) length;
    }

    /** The last two arguments name the type that the field must have, in each language. */
    static BadRecordException mismatch(String field, Schema type, String english, String ukrainian) {
        return mismatch(Text.of("{}", "поле \"{}\"", field), type, Text.of(english, ukrainian));
    }

    static BadRecordException mismatch(Text place, Schema type, Text wanted) {
        return new BadRecordException(
                RejectionReason.INCOMPATIBLE_SCHEMA,
                "{} is written as {}, but must be {}",
                "{} записано з типом \"{}\", а має бути {}",
                place,
                type.getType().getName(),
                wanted);
    }
}
