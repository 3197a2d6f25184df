package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * Writes one record's fields by name in Avro's binary encoding, without building a GenericRecord. Give them in the
 * schema's order. An optional field that is null or skipped is written as null; any other mistake throws.
 */
final class AvroRecordWriter {
    /** Writes all the fields of one record. */
    interface Content {
        void writeTo(AvroRecordWriter out);
    }

    /** Writes an item as a nested record. */
    interface Mapping<T> {
        void write(AvroRecordWriter out, T item);
    }

    /** Encoded once, because an assessment has hundreds of line codes. */
    private static final byte[][] LINE_CODES = IntStream.range(0, 10_000)
            .mapToObj(code -> Integer.toString(code).getBytes(UTF_8))
            .toArray(byte[][]::new);

    private static final int NO_MORE_ITEMS = 0;

    private final AvroOutputBuffer out;
    private final Language language;
    private final AvroFieldLayout record;
    private int next;

    AvroRecordWriter(AvroOutputBuffer out, Language language, AvroFieldLayout record) {
        this.out = out;
        this.language = language;
        this.record = record;
    }

    /** Ends the record. The fields that were not written must be optional. */
    void finish() {
        while (next < record.fields().length) {
            writeNull(record.fields()[next++]);
        }
    }

    /** Writes the value's toString(): for a string, a company's id or a period. */
    AvroRecordWriter string(String name, @Nullable Object value) {
        if (value != null) {
            start(name);
            out.writeString(value.toString());
        }
        return this;
    }

    AvroRecordWriter text(String name, @Nullable Text value) {
        if (value != null) {
            start(name);
            out.writeText(value, language);
        }
        return this;
    }

    AvroRecordWriter symbol(String name, @Nullable Enum<?> value) {
        if (value != null) {
            Schema symbols = start(name).schema();
            if (!symbols.hasEnumSymbol(value.name())) {
                throw new IllegalStateException(name + " has no symbol " + value.name());
            }
            out.writeLong(symbols.getEnumOrdinal(value.name()));
        }
        return this;
    }

    AvroRecordWriter number(String name, @Nullable Double value) {
        if (value != null) {
            start(name);
            out.writeDouble(value);
        }
        return this;
    }

    AvroRecordWriter integer(String name, long value) {
        start(name);
        out.writeLong(value);
        return this;
    }

    AvroRecordWriter bool(String name, boolean value) {
        start(name);
        out.writeBoolean(value);
        return this;
    }

    AvroRecordWriter timestamp(String name, @Nullable Instant value) {
        return value == null ? this : integer(name, value.toEpochMilli());
    }

    AvroRecordWriter date(String name, @Nullable LocalDate value) {
        return value == null ? this : integer(name, value.toEpochDay());
    }

    AvroRecordWriter bytes(String name, byte @Nullable [] value) {
        if (value != null) {
            start(name);
            out.writeBytes(value);
        }
        return this;
    }

    AvroRecordWriter numbers(String name, @Nullable Map<String, Double> values) {
        if (values != null) {
            start(name, values.size());
            values.forEach((id, number) -> {
                out.writeKey(id);
                out.writeDouble(number);
            });
            out.writeLong(NO_MORE_ITEMS);
        }
        return this;
    }

    /** Writes a map of thousands by line code. */
    AvroRecordWriter lines(String name, @Nullable LineAmounts lines) {
        if (lines != null) {
            start(name, lines.size());
            for (int i = 0; i < lines.size(); i++) {
                out.writeBytes(LINE_CODES[lines.codeAt(i)]);
                out.writeDouble(Hryvnias.toThousands(lines.amountAt(i)));
            }
            out.writeLong(NO_MORE_ITEMS);
        }
        return this;
    }

    /** For ids and codes, which recur. */
    AvroRecordWriter strings(String name, List<String> values) {
        start(name, values.size());
        for (String value : values) {
            out.writeKey(value);
        }
        out.writeLong(NO_MORE_ITEMS);
        return this;
    }

    AvroRecordWriter texts(String name, List<Text> values) {
        start(name, values.size());
        for (Text value : values) {
            out.writeText(value, language);
        }
        out.writeLong(NO_MORE_ITEMS);
        return this;
    }

    <T> AvroRecordWriter record(String name, @Nullable T item, Mapping<T> mapping) {
        if (item != null) {
            nested(start(name), item, mapping);
        }
        return this;
    }

    <T> AvroRecordWriter records(String name, List<T> items, Mapping<T> mapping) {
        AvroFieldLayout layout = start(name, items.size());
        for (T item : items) {
            nested(layout, item, mapping);
        }
        out.writeLong(NO_MORE_ITEMS);
        return this;
    }

    <T> AvroRecordWriter records(String name, Map<String, T> items, Mapping<T> mapping) {
        AvroFieldLayout layout = start(name, items.size());
        for (Map.Entry<String, T> each : items.entrySet()) {
            out.writeKey(each.getKey());
            nested(layout, each.getValue(), mapping);
        }
        out.writeLong(NO_MORE_ITEMS);
        return this;
    }

    private <T> void nested(AvroFieldLayout layout, T item, Mapping<T> mapping) {
        var fields = new AvroRecordWriter(out, language, layout);
        mapping.write(fields, item);
        fields.finish();
    }

    private AvroFieldLayout start(String name) {
        AvroFieldLayout field = record.fields()[next++];
        while (!field.name().equals(name)) {
            writeNull(field);
            field = record.fields()[next++];
        }
        if (field.optional()) {
            out.writeLong(1);
        }
        return field;
    }

    private AvroFieldLayout start(String name, int items) {
        AvroFieldLayout field = start(name);
        if (items > 0) {
            out.writeLong(items);
        }
        return field;
    }

    private void writeNull(AvroFieldLayout field) {
        if (!field.optional()) {
            throw new IllegalStateException(record.name() + " lacks its " + field.name());
        }
        out.writeLong(0);
    }
}
