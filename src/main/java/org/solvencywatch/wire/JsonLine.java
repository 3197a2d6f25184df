package org.solvencywatch.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** Turns an event into the line that {@link PlainJson} would give, with no tree in between: for printing millions. */
public final class JsonLine {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private static final Map<String, SerializedString> NAMES = new ConcurrentHashMap<>();

    /** A map's entry, and where its value is. */
    private record Place(String key, int at) {}

    private final ByteBuffer in;
    private final JsonGenerator out;

    private JsonLine(byte[] body, JsonGenerator out) {
        this.in = ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN);
        this.out = out;
    }

    /** In UTF-8, with its line break. */
    public static byte[] of(Event event) {
        byte[] body = event.after(new byte[0]);
        ByteArrayOutputStream line = new ByteArrayOutputStream(3 * body.length);
        try (JsonGenerator out = JSON.createGenerator(line)) {
            new JsonLine(body, out).copy(event.schema());
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toByteArray();
    }

    private void copy(Schema type) throws IOException {
        switch (type.getType()) {
            case RECORD -> {
                out.writeStartObject();
                for (Schema.Field field : type.getFields()) {
                    out.writeFieldName(NAMES.computeIfAbsent(field.name(), SerializedString::new));
                    copy(field.schema());
                }
                out.writeEndObject();
            }
            case ARRAY -> {
                out.writeStartArray();
                for (long left = whole(); left > 0; left = left > 1 ? left - 1 : whole()) {
                    copy(type.getElementType());
                }
                out.writeEndArray();
            }
            case MAP -> copyMap(type.getValueType());
            case UNION -> copy(type.getTypes().get((int) whole()));
            case NULL -> out.writeNull();
            case STRING -> out.writeString(text());
            case ENUM -> out.writeString(type.getEnumSymbols().get((int) whole()));
            case DOUBLE -> out.writeNumber(in.getDouble());
            case BOOLEAN -> out.writeBoolean(in.get() != 0);
            case BYTES -> {
                int length = (int) whole();
                out.writeBinary(in.array(), pass(length), length);
            }
            default -> {
                long value = whole();
                if (type.getLogicalType() == null) {
                    out.writeNumber(value);
                } else {
                    out.writeString(
                            PlainJson.whole(type.getLogicalType(), value).asText());
                }
            }
        }
    }

    private void copyMap(Schema values) throws IOException {
        List<Place> places = places(values);
        int end = in.position();
        places.sort(Comparator.comparing(Place::key));
        out.writeStartObject();
        for (Place place : places) {
            out.writeFieldName(place.key());
            in.position(place.at());
            copy(values);
        }
        out.writeEndObject();
        in.position(end);
    }

    private List<Place> places(Schema values) {
        List<Place> places = new ArrayList<>();
        for (long left = whole(); left > 0; left = left > 1 ? left - 1 : whole()) {
            places.add(new Place(text(), in.position()));
            skip(values);
        }
        return places;
    }

    private void skip(Schema type) {
        switch (type.getType()) {
            case RECORD -> type.getFields().forEach(field -> skip(field.schema()));
            case ARRAY, MAP -> {
                boolean keyed = type.getType() == Schema.Type.MAP;
                for (long left = whole(); left > 0; left = left > 1 ? left - 1 : whole()) {
                    pass(keyed ? (int) whole() : 0);
                    skip(keyed ? type.getValueType() : type.getElementType());
                }
            }
            case UNION -> skip(type.getTypes().get((int) whole()));
            case NULL -> {}
            case STRING, BYTES -> pass((int) whole());
            case DOUBLE -> pass(Double.BYTES);
            default -> whole();
        }
    }

    private String text() {
        int length = (int) whole();
        return new String(in.array(), pass(length), length, UTF_8);
    }

    /** Moves over some bytes, and returns where they start. */
    private int pass(int length) {
        int start = in.position();
        in.position(start + length);
        return start;
    }

    private long whole() {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            zigzag |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }
}
