package org.solvencywatch.wire;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** Fills in an Avro record from the service's own values. */
final class Event {
    private final GenericData.Record record;

    private final Language language;

    /** For an event whose words are in English whatever the setting. */
    Event(Schema schema) {
        this(schema, Language.EN);
    }

    Event(Schema schema, Language language) {
        this.record = new GenericData.Record(schema);
        this.language = language;
    }

    Event put(String field, @Nullable Object value) {
        record.put(field, value == null ? null : avro(field, value));
        return this;
    }

    Event putWords(String field, List<Text> texts) {
        return put(field, texts.stream().map(text -> text.in(language)).toList());
    }

    /** Fills a record that may be absent. */
    <T> Event putOne(String field, @Nullable T item, BiConsumer<Event, T> fill) {
        return put(field, item == null ? null : filled(field, item, fill));
    }

    /** Fills a list of records. */
    <T> Event putEach(String field, List<T> items, BiConsumer<Event, T> fill) {
        return put(field, items.stream().map(item -> filled(field, item, fill)).toList());
    }

    /** Fills a map of records. */
    <T> Event putEach(String field, Map<String, T> items, BiConsumer<Event, T> fill) {
        Map<String, GenericRecord> records = new LinkedHashMap<>();
        items.forEach((key, item) -> records.put(key, filled(field, item, fill)));
        return put(field, records);
    }

    private <T> GenericRecord filled(String field, T item, BiConsumer<Event, T> fill) {
        Event child = child(field);
        fill.accept(child, item);
        return child.record;
    }

    /** A new record of the type that a field holds, alone or as the items of a list or map. */
    Event child(String field) {
        Schema type = typeOf(field);
        return new Event(
                switch (type.getType()) {
                    case ARRAY -> type.getElementType();
                    case MAP -> type.getValueType();
                    default -> type;
                },
                language);
    }

    GenericRecord record() {
        return record;
    }

    private Object avro(String field, Object value) {
        if (value instanceof Enum<?> symbol) {
            return new GenericData.EnumSymbol(typeOf(field), symbol.name());
        }
        if (value instanceof Text words) {
            return words.in(language);
        }
        if (value instanceof Instant instant) {
            return instant.toEpochMilli();
        }
        if (value instanceof LocalDate date) {
            return (int) date.toEpochDay();
        }
        if (value instanceof CompanyId || value instanceof Period || value instanceof Kved) {
            return value.toString();
        }
        return value instanceof Event child ? child.record : value;
    }

    /** Every union in the schemas is null and one other type. */
    private Schema typeOf(String field) {
        Schema type = record.getSchema().getField(field).schema();
        return type.isUnion() ? type.getTypes().get(1) : type;
    }
}
