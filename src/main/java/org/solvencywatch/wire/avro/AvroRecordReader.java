package org.solvencywatch.wire.avro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.Topic;

/**
 * Reads some of a record's fields by name, and skips the others without building them. Ask in the schema's order. A
 * field that is null gives null, or no items.
 */
public final class AvroRecordReader {
    private final AvroCursor in;
    private final AvroFieldLayout[] fields;
    private int next;

    private AvroRecordReader(AvroCursor in, AvroFieldLayout record) {
        this.in = in;
        this.fields = record.fields();
    }

    static <T> T read(Topic topic, byte[] body, Function<AvroRecordReader, T> mapping) {
        return nested(new AvroCursor(body, 0), AvroFieldLayout.of(topic.schema()), mapping);
    }

    public String string(String name) {
        return requireNonNull(optionalString(name), name);
    }

    public @Nullable String optionalString(String name) {
        return in.isNull(find(name)) ? null : in.readString();
    }

    public String symbol(String name) {
        return in.readSymbol(find(name));
    }

    public @Nullable Double number(String name) {
        return in.isNull(find(name)) ? null : in.readDouble();
    }

    public long integer(String name) {
        return requireNonNull(optionalInteger(name), name);
    }

    public @Nullable Long optionalInteger(String name) {
        return in.isNull(find(name)) ? null : in.readLong();
    }

    public boolean bool(String name) {
        find(name);
        return in.readBoolean();
    }

    /** Gives each entry of a map of doubles. Returns false where the map is null. */
    public boolean numbers(String name, ObjDoubleConsumer<String> take) {
        if (in.isNull(find(name))) {
            return false;
        }
        for (long left = in.readBlockCount(); left > 0; left = in.countAfterItem(left)) {
            take.accept(in.readString(), in.readDouble());
        }
        return true;
    }

    public List<String> strings(String name) {
        find(name);
        return items(in::readString);
    }

    public <T extends @Nullable Object> @Nullable T record(String name, Function<AvroRecordReader, T> mapping) {
        AvroFieldLayout field = find(name);
        return in.isNull(field) ? null : nested(in, field, mapping);
    }

    public <T> List<T> records(String name, Function<AvroRecordReader, T> mapping) {
        AvroFieldLayout field = find(name);
        return items(() -> nested(in, field, mapping));
    }

    private <T> List<T> items(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (long left = in.readBlockCount(); left > 0; left = in.countAfterItem(left)) {
            items.add(item.get());
        }
        return items;
    }

    private static <T extends @Nullable Object> T nested(
            AvroCursor in, AvroFieldLayout layout, Function<AvroRecordReader, T> mapping) {
        var record = new AvroRecordReader(in, layout);
        T result = mapping.apply(record);
        while (record.next < record.fields.length) {
            in.skipField(record.fields[record.next++]);
        }
        return result;
    }

    private AvroFieldLayout find(String name) {
        while (next < fields.length) {
            AvroFieldLayout field = fields[next++];
            if (field.name().equals(name)) {
                return field;
            }
            in.skipField(field);
        }
        throw new IllegalStateException(name + " is not among the fields that are left");
    }
}
