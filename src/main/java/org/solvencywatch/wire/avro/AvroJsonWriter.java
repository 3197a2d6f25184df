package org.solvencywatch.wire.avro;

import java.util.Base64;
import java.time.LocalDate;
import org.apache.avro.Schema;
import java.util.ArrayList;
import java.util.List;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.time.Instant;
import java.util.Collections;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import java.time.LocalDateTime;
import com.fasterxml.jackson.core.JsonGenerator;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;

/** Turns an event's binary encoding into plain JSON, with no record or tree in between. */
record AvroJsonWriter(AvroCursor in, JsonGenerator out) {
    /** A map's key, and the position of its value. */
    private record MapEntry(String key, int position) implements Comparable<MapEntry> {
        @Override
        public int compareTo(MapEntry other) {
            return key.compareTo(other.key);
        }
    }

    void writeField(AvroFieldLayout field) throws IOException {
        if (in.isNull(field)) {
            out.writeNull();
        } else if (field.container() == null) {
            writeItem(field);
        } else if (field.container() == Schema.Type.MAP) {
            writeMap(field);
        } else {
            out.writeStartArray();
            for (long left = in.readBlockCount(); left > 0; left = left > 1 ? left - 1 : in.readBlockCount()) {
                writeItem(field);
            }
            out.writeEndArray();
        }
    }

    /** Sorted, because producers write maps in any order and equal events should print alike. */
    private void writeMap(AvroFieldLayout field) throws IOException {
        List<MapEntry> entries = new ArrayList<>();
        for (long left = in.readBlockCount(); left > 0; left = left > 1 ? left - 1 : in.readBlockCount()) {
            entries.add(new MapEntry(in.readString(), in.position));
            in.skipItem(field);
        }
        int end = in.position;
        Collections.sort(entries);
        out.writeStartObject();
        for (MapEntry entry : entries) {
            out.writeFieldName(entry.key());
            in.position = entry.position();
            writeItem(field);
        }
        out.writeEndObject();
        in.position = end;
    }

    private void writeItem(AvroFieldLayout field) throws IOException {
        switch (field.type()) {
            case RECORD -> {
                out.writeStartObject();
                for (AvroFieldLayout inner : field.fields()) {
                    out.writeFieldName(inner.name());
                    writeField(inner);
                }
                out.writeEndObject();
            }
            case STRING -> out.writeString(in.readString());
            case BYTES -> {
                int start = in.skipString();
                out.writeString(Base64.getEncoder().encodeToString(Arrays.copyOfRange(in.bytes, start, in.position)));
            }
            case ENUM -> out.writeString(in.readSymbol(field));
            case DOUBLE -> out.writeNumber(in.readDouble());
            case BOOLEAN -> out.writeBoolean(in.readBoolean());
            default -> writeWhole(field.schema().getLogicalType(), in.readLong());
        }
    }

    private void writeWhole(@Nullable LogicalType logical, long value) throws IOException {
        if (logical instanceof LogicalTypes.TimestampMillis) {
            // The same text as Instant.toString(), which is several times slower.
            LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(value), ZoneOffset.UTC);
            out.writeString(time + (value % 60_000 == 0 ? ":00Z" : "Z"));
        } else if (logical instanceof LogicalTypes.Date) {
            out.writeString(LocalDate.ofEpochDay(value).toString());
        } else {
            out.writeNumber(value);
        }
    }
}
