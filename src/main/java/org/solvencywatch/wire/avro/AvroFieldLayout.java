package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A schema's field, precomputed for reading and writing by position.
 *
 * @param jsonKey the name in quotes, and a colon
 * @param optional whether it is a union, which in these schemas is always null and one other type
 * @param container ARRAY or MAP where it is one, else null. The components after it describe the items then
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and indexed for every field of every event.
record AvroFieldLayout(
        String name,
        byte[] jsonKey,
        boolean optional,
        Schema.@Nullable Type container,
        Schema.Type type,
        Schema schema,
        AvroFieldLayout[] fields) {
    private static final Map<Schema, AvroFieldLayout> EVENTS = new ConcurrentHashMap<>();

    static AvroFieldLayout of(Schema event) {
        return EVENTS.computeIfAbsent(event, absent -> of(event.getName(), event));
    }

    private static AvroFieldLayout of(String name, Schema field) {
        Schema type = field.isUnion() ? field.getTypes().get(1) : field;
        Schema item = switch (type.getType()) {
            case ARRAY -> type.getElementType();
            case MAP -> type.getValueType();
            default -> type;
        };
        return new AvroFieldLayout(
                // Interned like the callers' string literals, so that equals() returns on identity.
                name.intern(),
                ("\"" + name + "\":").getBytes(UTF_8),
                field.isUnion(),
                item.getType() == type.getType() ? null : type.getType(),
                item.getType(),
                item,
                item.getType() == Schema.Type.RECORD
                        ? item.getFields().stream()
                                .map(each -> of(each.name(), each.schema()))
                                .toArray(AvroFieldLayout[]::new)
                        : new AvroFieldLayout[0]);
    }
}
