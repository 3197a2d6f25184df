package org.solvencywatch.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.avro.Schema;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.Unavailable;

/**
 * Stores events as they were published, with their schemas, so that reading them needs no registry. Events of one
 * schema repeat the same keys and words, so each is compressed against the first.
 */
final class Packing {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(Schema schema, byte[] value, Map<Topic, EventReader> readers) {
        Sample(String schema, byte[] value) {
            this(new Schema.Parser().parse(schema), value, new ConcurrentHashMap<>());
        }
    }

    private final Map<Integer, Sample> samples = new ConcurrentHashMap<>();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] buffer = new byte[8192];

    /** For the writing thread. The value is in the wire format. */
    byte[] pack(Sql sql, byte[] value, Schemas schemas) throws Refusal {
        int id = ByteBuffer.wrap(value).getInt(1);
        if (!samples.containsKey(id)) {
            sql.run(
                    "INSERT OR IGNORE INTO schemas VALUES (?, ?, ?)",
                    id,
                    schemas.byId(id).toString(),
                    value);
        }
        deflater.reset();
        deflater.setDictionary(sample(sql, id).value());
        deflater.setInput(value);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream(value.length / 2);
        packed.writeBytes(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(id)
                .putInt(value.length)
                .array());
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        return packed.toByteArray();
    }

    /** The event in today's schema, as plain JSON. */
    ObjectNode unpack(Sql sql, Topic topic, byte[] packed) {
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        Sample sample = sample(sql, bytes.getInt());
        byte[] value = new byte[bytes.getInt()];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(bytes);
            if (inflater.inflate(value) == 0 && inflater.needsDictionary()) {
                inflater.setDictionary(sample.value());
                inflater.inflate(value);
            }
            return PlainJson.of(sample.readers()
                    .computeIfAbsent(topic, absent -> new EventReader(topic, id -> sample.schema()))
                    .read(value));
        } catch (DataFormatException | Refusal e) {
            throw new Unavailable("the read model holds a damaged event; delete it, and it rebuilds", e);
        } finally {
            inflater.end();
        }
    }

    /** For when rows of the schemas table may have gone. */
    void forget() {
        samples.clear();
    }

    private Sample sample(Sql sql, int id) {
        return samples.computeIfAbsent(
                id,
                absent -> sql.first(
                                "SELECT text, sample FROM schemas WHERE id = ?",
                                row -> new Sample(row.getString(1), row.getBytes(2)),
                                id)
                        .orElseThrow());
    }
}
