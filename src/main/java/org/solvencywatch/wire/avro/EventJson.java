package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** An event as plain JSON: no union wrappers, ISO dates and timestamps, bytes in base 64. */
public final class EventJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .writer();

    private EventJson() {}

    /** One line of JSON Lines, with its line break. */
    public static String line(JsonNode event) {
        return write(WRITER, event);
    }

    /** The same for an event, in UTF-8. */
    public static byte[] lineBytes(AvroEvent event) {
        return line(of(event)).getBytes(UTF_8);
    }

    public static String indented(JsonNode json) {
        return write(WRITER.withDefaultPrettyPrinter(), json);
    }

    private static String write(ObjectWriter writer, JsonNode json) {
        try {
            return writer.writeValueAsString(json) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode of(AvroEvent event) {
        return of(event.record());
    }

    public static ObjectNode of(GenericRecord event) {
        ObjectNode object = NODES.objectNode();
        for (Schema.Field field : event.getSchema().getFields()) {
            object.set(field.name(), of(field.schema(), event.get(field.pos())));
        }
        return object;
    }

    private static JsonNode of(Schema type, @Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        }
        return switch (type.getType()) {
            case RECORD -> of((GenericRecord) value);
            // Every union in the schemas is null and one other type.
            case UNION -> of(type.getTypes().get(1), value);
            case MAP -> map(type.getValueType(), (Map<?, ?>) value);
            case ARRAY ->
                NODES.arrayNode()
                        .addAll(((Collection<?>) value)
                                .stream()
                                        .map(item -> of(type.getElementType(), item))
                                        .toList());
            case INT, LONG -> whole(type.getLogicalType(), ((Number) value).longValue());
            case DOUBLE, FLOAT -> NODES.numberNode(((Number) value).doubleValue());
            case BOOLEAN -> NODES.booleanNode((Boolean) value);
            case BYTES ->
                NODES.textNode(UTF_8.decode(Base64.getEncoder().encode(((ByteBuffer) value).duplicate()))
                        .toString());
            default -> NODES.textNode(value.toString());
        };
    }

    /** Sorted, because Avro's maps come back in no order and equal events should print alike. */
    private static JsonNode map(Schema values, Map<?, ?> map) {
        Map<String, JsonNode> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(key.toString(), of(values, value)));
        return NODES.objectNode().setAll(sorted);
    }

    private static JsonNode whole(@Nullable LogicalType logical, long value) {
        if (logical instanceof LogicalTypes.TimestampMillis) {
            // The same text as Instant.toString(), which is several times slower.
            LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(value), ZoneOffset.UTC);
            return NODES.textNode(time + (value % 60_000 == 0 ? ":00Z" : "Z"));
        }
        return logical instanceof LogicalTypes.Date
                ? NODES.textNode(LocalDate.ofEpochDay(value).toString())
                : NODES.numberNode(value);
    }
}
