package org.solvencywatch.wire.avro;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.core.JsonProcessingException;
import org.apache.avro.Schema;
import java.io.ByteArrayOutputStream;
import org.apache.avro.generic.GenericRecord;
import java.io.UncheckedIOException;
import org.solvencywatch.wire.Topic;
import java.io.IOException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.util.TokenBuffer;

/** An event as plain JSON: no union wrappers, ISO dates and timestamps, bytes in base 64. */
public final class EventJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private EventJson() {}

    /** One line of JSON Lines, with its line break. */
    public static String line(JsonNode event) {
        return write(MAPPER.writer(), event);
    }

    /** The same for an event, in UTF-8. */
    public static byte[] lineBytes(AvroEvent event) {
        byte[] body = event.encode();
        ByteArrayOutputStream line = new ByteArrayOutputStream(2 * body.length);
        try (JsonGenerator out = MAPPER.createGenerator(line)) {
            write(event.topic().schema(), body, out);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toByteArray();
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
        try (TokenBuffer tokens = new TokenBuffer(MAPPER, false)) {
            write(schema, body, tokens);
            return MAPPER.readTree(tokens.asParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Schema schema, byte[] body, JsonGenerator out) throws IOException {
        new AvroJsonWriter(new AvroCursor(body, 0), out).writeField(AvroFieldLayout.of(schema));
    }

    private static String write(ObjectWriter writer, JsonNode json) {
        try {
            return writer.writeValueAsString(json) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
