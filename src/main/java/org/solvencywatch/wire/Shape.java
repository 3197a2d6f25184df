package org.solvencywatch.wire;

import java.util.List;
import org.apache.avro.Schema;

/**
 * A field of a schema, laid out for quick writing. For a list or a map it describes the items.
 *
 * @param optional every union in the schemas is null and one other type
 */
record Shape(String name, boolean optional, List<String> symbols, List<Shape> fields) {
    static Shape of(Schema record) {
        return of(record.getName(), record);
    }

    private static Shape of(String name, Schema field) {
        Schema type = field.isUnion() ? field.getTypes().get(1) : field;
        Schema item = switch (type.getType()) {
            case ARRAY -> type.getElementType();
            case MAP -> type.getValueType();
            default -> type;
        };
        return new Shape(
                // The names in the code are interned too, so comparing the two costs nothing.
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
