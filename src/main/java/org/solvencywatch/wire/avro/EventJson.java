package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.solvencywatch.wire.Topic;

/** An event as plain JSON: no union wrappers, ISO dates and timestamps, bytes in base 64. */
public final class EventJson {
    private static final ThreadLocal<AvroJsonWriter> WRITER = ThreadLocal.withInitial(AvroJsonWriter::new);
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(DeserializationFeature.USE_LONG_FOR_INTS)
            .build();

    private EventJson() {}

    /** One line of JSON Lines, with its line break. */
    public static String line(JsonNode event) {
        return write(MAPPER.writer(), event);
    }

    /** The same for an event, in UTF-8. */
    public static byte[] lineBytes(AvroEvent event) {
        return WRITER.get().line(event.topic().schema(), event.encode());
    }

    public static String indented(JsonNode json) {
        return write(MAPPER.writerWithDefaultPrettyPrinter(), json);
    }

    public static ObjectNode of(AvroEvent event) {
        return of(event.topic(), event.encode());
    }

    /** From what {@link EventReader#body} gave. */
    public static ObjectNode of(Topic topic, byte[] body) {
        return tree(topic.schema(), body);
    }

    public static ObjectNode of(GenericRecord event) {
        return tree(event.getSchema(), EventReader.encode(event));
    }

    private static ObjectNode tree(Schema schema, byte[] body) {
        try {
            // Through a String, which replaces bytes that are not UTF-8 where the parser would refuse them.
            return (ObjectNode) MAPPER.readTree(new String(WRITER.get().line(schema, body), UTF_8));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String write(ObjectWriter writer, JsonNode json) {
        try {
            return writer.writeValueAsString(json) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
