package org.solvencywatch.wire.avro;

import java.util.List;
import org.apache.avro.Schema;

/**
 * A schema's field, precomputed for {@link AvroRecordWriter}. For an array or a map it describes the items.
 *
 * @param optional whether it is a union, which in these schemas is always null and one other type
 */
record AvroFieldLayout(String name, boolean optional, List<String> symbols, List<AvroFieldLayout> fields) {
    static AvroFieldLayout of(Schema record) {
        return of(record.getName(), record);
    }

    private static AvroFieldLayout of(String name, Schema field) {
        Schema type = field.isUnion() ? field.getTypes().get(1) : field;
        Schema item = switch (type.getType()) {
            case ARRAY -> type.getElementType();
            case MAP -> type.getValueType();
            default -> type;
        };
        return new AvroFieldLayout(
                // Interned like the writer's string literals, so that equals() returns on identity.
                name.intern(),
                field.isUnion(),
                item.getType() == Schema.Type.ENUM ? item.getEnumSymbols() : List.of(),
                item.getType() == Schema.Type.RECORD
                        ? item.getFields().stream()
                                .map(each -> of(each.name(), each.schema()))
                                .toList()
                        : List.of());
    }
}
