package org.solvencywatch.wire.registry;

import java.util.UUID;

/** How a record names its schema in the registry. */
public sealed interface SchemaId {
    /** Unique within one context of the registry. */
    record Numeric(int value) implements SchemaId {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /** Unique in the whole registry. Confluent's serializers can send it from version 8 on. */
    record Guid(UUID value) implements SchemaId {
        @Override
        public String toString() {
            return value.toString();
        }
    }
}
