package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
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
        return switch (type.getType()) {
            case STRING, BYTES -> boundedString();
            default -> throw mismatch(place, type, "a string", "текст");
        };
    }

    int readInt(String place, Schema type) throws IOException, BadRecordException {
        if (type.getType() != Schema.Type.INT && type.getType() != Schema.Type.LONG) {
            throw mismatch(place, type, "an int", "ціле число");
        }
        long value = in.readLong();
        if (value != (int) value) {
            throw new MalformedValueException("{} is too large for an int", "число {} не вміщується в 32 біти", value);
        }
        return (int) value;
    }

    boolean readBoolean(String place, Schema type) throws IOException, BadRecordException {
        if (type.getType() != Schema.Type.BOOLEAN) {
            throw mismatch(place, type, "a boolean", "логічне значення");
        }
        return in.readBoolean();
    }

    Instant readInstant(String place, Schema type) throws IOException, BadRecordException {
        String logical = requireNonNullElse(type.getProp("logicalType"), "timestamp-millis");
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

    /** A null amount is a blank line. */
    void readAmounts(String place, Schema type, Map<String, Double> into) throws IOException, BadRecordException {
        if (type.getType() != Schema.Type.MAP) {
            throw mismatch(place, type, "a map of doubles", "словник чисел");
        }
        for (long block = in.readMapStart(); block > 0; block = in.mapNext()) {
            for (long i = 0; i < block; i++) {
                String key = boundedString();
                Schema amount = branch(type.getValueType());
                switch (amount.getType()) {
                    case DOUBLE -> into.put(key, in.readDouble());
                    // Through its decimal form: widening 0.1f would add digits that nobody filed.
                    case FLOAT -> into.put(key, Double.valueOf(Float.toString(in.readFloat())));
                    case INT, LONG -> into.put(key, (double) in.readLong());
                    case NULL -> {}
                    default ->
                        throw mismatch(
                                Text.of("an amount of {}", "суму в полі \"{}\"", place),
                                amount,
                                Text.of("a double", "число"));
                }
            }
        }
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

    private String boundedString() throws IOException {
        byte[] bytes = new byte[length()];
        in.readFixed(bytes);
        return new String(bytes, UTF_8);
    }

    private int length() throws IOException {
        long length = in.readLong();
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

    private static BadRecordException mismatch(Text place, Schema type, Text wanted) {
        return new BadRecordException(
                RejectionReason.INCOMPATIBLE_SCHEMA,
                "{} is written as {}, but must be {}",
                "{} записано з типом \"{}\", а має бути {}",
                place,
                type.getType().getName(),
                wanted);
    }
}
