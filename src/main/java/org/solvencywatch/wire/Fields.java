package org.solvencywatch.wire;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Lines;

/**
 * Writes one record straight to bytes, which takes a fraction of the time of Avro's generic records. Fields are named in
 * the order of the schema; an optional one that is null or left out is written as null, and any other slip throws.
 */
final class Fields {
    private final AvroOutput out;
    private final Language language;
    private final Shape record;
    private int next;

    Fields(AvroOutput out, Language language, Shape record) {
        this.out = out;
        this.language = language;
        this.record = record;
    }

    <T> void fill(T item, BiConsumer<Fields, T> fill) {
        fill.accept(this, item);
        while (next < record.fields().size()) {
            leaveOut(record.fields().get(next++));
        }
    }

    /** Anything that prints as its published form: a string, a company's id, a period. */
    Fields text(String name, @Nullable Object value) {
        if (value != null) {
            start(name);
            out.text(value.toString());
        }
        return this;
    }

    Fields words(String name, @Nullable Text value) {
        return text(name, value == null ? null : value.in(language));
    }

    Fields symbol(String name, @Nullable Enum<?> value) {
        if (value != null) {
            int index = start(name).symbols().indexOf(value.name());
            if (index < 0) {
                throw new IllegalStateException(name + " has no symbol " + value.name());
            }
            out.whole(index);
        }
        return this;
    }

    Fields real(String name, @Nullable Double value) {
        if (value != null) {
            start(name);
            out.real(value);
        }
        return this;
    }

    Fields whole(String name, long value) {
        start(name);
        out.whole(value);
        return this;
    }

    Fields flag(String name, boolean value) {
        // True is the byte 1, which is how Avro writes minus one.
        return whole(name, value ? -1 : 0);
    }

    Fields time(String name, @Nullable Instant value) {
        return value == null ? this : whole(name, value.toEpochMilli());
    }

    Fields date(String name, @Nullable LocalDate value) {
        return value == null ? this : whole(name, value.toEpochDay());
    }

    Fields blob(String name, byte @Nullable [] value) {
        if (value != null) {
            start(name);
            out.blob(value);
        }
        return this;
    }

    Fields reals(String name, @Nullable Map<String, Double> values) {
        if (values == null) {
            return this;
        }
        start(name, values.size());
        values.forEach((key, value) -> {
            out.text(key);
            out.real(value);
        });
        return endItems();
    }

    /** As a map of thousands by line code. */
    Fields lines(String name, @Nullable Lines lines) {
        if (lines == null) {
            return this;
        }
        start(name, lines.size());
        for (int i = 0; i < lines.size(); i++) {
            out.lineCode(lines.codeAt(i));
            out.real(Hryvnias.toThousands(lines.amountAt(i)));
        }
        return endItems();
    }

    Fields texts(String name, List<String> values) {
        start(name, values.size());
        values.forEach(out::text);
        return endItems();
    }

    Fields wordList(String name, List<Text> values) {
        start(name, values.size());
        values.forEach(each -> out.text(each.in(language)));
        return endItems();
    }

    <T> Fields record(String name, @Nullable T item, BiConsumer<Fields, T> fill) {
        if (item != null) {
            new Fields(out, language, start(name)).fill(item, fill);
        }
        return this;
    }

    <T> Fields records(String name, List<T> items, BiConsumer<Fields, T> fill) {
        Shape shape = start(name, items.size());
        items.forEach(item -> new Fields(out, language, shape).fill(item, fill));
        return endItems();
    }

    <T> Fields records(String name, Map<String, T> items, BiConsumer<Fields, T> fill) {
        Shape shape = start(name, items.size());
        for (Map.Entry<String, T> each : items.entrySet()) {
            out.text(each.getKey());
            new Fields(out, language, shape).fill(each.getValue(), fill);
        }
        return endItems();
    }

    private Shape start(String name) {
        Shape field = record.fields().get(next++);
        while (!field.name().equals(name)) {
            leaveOut(field);
            field = record.fields().get(next++);
        }
        if (field.optional()) {
            out.whole(1);
        }
        return field;
    }

    private Shape start(String name, int items) {
        Shape field = start(name);
        if (items > 0) {
            out.whole(items);
        }
        return field;
    }

    private Fields endItems() {
        out.whole(0);
        return this;
    }

    private void leaveOut(Shape field) {
        if (!field.optional()) {
            throw new IllegalStateException(record.name() + " lacks its " + field.name());
        }
        out.whole(0);
    }
}
