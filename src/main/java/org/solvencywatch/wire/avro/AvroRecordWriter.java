package org.solvencywatch.wire.avro;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.util.Utf8;
import org.apache.commons.io.function.IOBiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * Writes one record's fields by name to Avro's {@link BinaryEncoder}, without building a GenericRecord. Give them in the
 * schema's order. An optional field that is null or skipped is written as null; any other mistake throws.
 */
final class AvroRecordWriter {
    /** Writes all the fields of one record. */
    interface Content {
        void writeTo(AvroRecordWriter out) throws IOException;
    }

    /** Writes an item as a nested record. */
    interface Mapping<T> {
        void write(AvroRecordWriter out, T item) throws IOException;
    }

    /** Encoded once, because an assessment has hundreds of line codes. */
    private static final Utf8[] LINE_CODES = IntStream.range(0, 10_000)
            .mapToObj(code -> new Utf8(Integer.toString(code)))
            .toArray(Utf8[]::new);

    private final BinaryEncoder out;
    private final Language language;
    private final AvroFieldLayout record;
    private int next;

    AvroRecordWriter(BinaryEncoder out, Language language, AvroFieldLayout record) {
        this.out = out;
        this.language = language;
        this.record = record;
    }

    /** Ends the record. The fields that were not written must be optional. */
    void finish() throws IOException {
        while (next < record.fields().size()) {
            writeNull(record.fields().get(next++));
        }
    }

    /** Writes the value's toString(): for a string, a company's id or a period. */
    AvroRecordWriter string(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            start(name);
            out.writeString(value.toString());
        }
        return this;
    }

    AvroRecordWriter text(String name, @Nullable Text value) throws IOException {
        return string(name, value == null ? null : value.in(language));
    }

    AvroRecordWriter symbol(String name, @Nullable Enum<?> value) throws IOException {
        if (value != null) {
            int index = start(name).symbols().indexOf(value.name());
            if (index < 0) {
                throw new IllegalStateException(name + " has no symbol " + value.name());
            }
            out.writeEnum(index);
        }
        return this;
    }

    AvroRecordWriter number(String name, @Nullable Double value) throws IOException {
        if (value != null) {
            start(name);
            out.writeDouble(value);
        }
        return this;
    }

    AvroRecordWriter integer(String name, long value) throws IOException {
        start(name);
        out.writeLong(value);
        return this;
    }

    AvroRecordWriter bool(String name, boolean value) throws IOException {
        start(name);
        out.writeBoolean(value);
        return this;
    }

    AvroRecordWriter timestamp(String name, @Nullable Instant value) throws IOException {
        return value == null ? this : integer(name, value.toEpochMilli());
    }

    AvroRecordWriter date(String name, @Nullable LocalDate value) throws IOException {
        return value == null ? this : integer(name, value.toEpochDay());
    }

    AvroRecordWriter bytes(String name, byte @Nullable [] value) throws IOException {
        if (value != null) {
            start(name);
            out.writeBytes(value);
        }
        return this;
    }

    AvroRecordWriter numbers(String name, @Nullable Map<String, Double> values) throws IOException {
        if (values != null) {
            start(name, values.size());
            IOBiConsumer<String, Double> entry = (id, number) -> {
                out.writeString(id);
                out.writeDouble(number);
            };
            values.forEach(entry.asBiConsumer());
            out.writeMapEnd();
        }
        return this;
    }

    /** Writes a map of thousands by line code. */
    AvroRecordWriter lines(String name, @Nullable LineAmounts lines) throws IOException {
        if (lines != null) {
            start(name, lines.size());
            for (int i = 0; i < lines.size(); i++) {
                out.writeString(LINE_CODES[lines.codeAt(i)]);
                out.writeDouble(Hryvnias.toThousands(lines.amountAt(i)));
            }
            out.writeMapEnd();
        }
        return this;
    }

    AvroRecordWriter strings(String name, List<String> values) throws IOException {
        start(name, values.size());
        for (String value : values) {
            out.writeString(value);
        }
        out.writeArrayEnd();
        return this;
    }

    AvroRecordWriter texts(String name, List<Text> values) throws IOException {
        return strings(name, values.stream().map(each -> each.in(language)).toList());
    }

    <T> AvroRecordWriter record(String name, @Nullable T item, Mapping<T> mapping) throws IOException {
        if (item != null) {
            nested(start(name), item, mapping);
        }
        return this;
    }

    <T> AvroRecordWriter records(String name, List<T> items, Mapping<T> mapping) throws IOException {
        AvroFieldLayout layout = start(name, items.size());
        for (T item : items) {
            nested(layout, item, mapping);
        }
        out.writeArrayEnd();
        return this;
    }

    <T> AvroRecordWriter records(String name, Map<String, T> items, Mapping<T> mapping) throws IOException {
        AvroFieldLayout layout = start(name, items.size());
        for (Map.Entry<String, T> each : items.entrySet()) {
            out.writeString(each.getKey());
            nested(layout, each.getValue(), mapping);
        }
        out.writeMapEnd();
        return this;
    }

    private <T> void nested(AvroFieldLayout layout, T item, Mapping<T> mapping) throws IOException {
        var fields = new AvroRecordWriter(out, language, layout);
        mapping.write(fields, item);
        fields.finish();
    }

    private AvroFieldLayout start(String name) throws IOException {
        AvroFieldLayout field = record.fields().get(next++);
        while (!field.name().equals(name)) {
            writeNull(field);
            field = record.fields().get(next++);
        }
        if (field.optional()) {
            out.writeIndex(1);
        }
        return field;
    }

    private AvroFieldLayout start(String name, int items) throws IOException {
        AvroFieldLayout field = start(name);
        out.setItemCount(items);
        return field;
    }

    private void writeNull(AvroFieldLayout field) throws IOException {
        if (!field.optional()) {
            throw new IllegalStateException(record.name() + " lacks its " + field.name());
        }
        out.writeIndex(0);
    }
}
