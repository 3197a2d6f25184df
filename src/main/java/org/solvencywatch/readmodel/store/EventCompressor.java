package org.solvencywatch.readmodel.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.avro.Schema;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * Compresses published events for storage, and stores their schemas so that reading needs no registry. Events of one
 * schema repeat the same keys and words, so the first serves as the Deflate dictionary.
 */
public final class EventCompressor {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(Schema schema, byte[] value, Map<Topic, EventReader> readers) {
        Sample(String schema, byte[] value) {
            this(new Schema.Parser().parse(schema), value, new ConcurrentHashMap<>());
        }
    }

    private final Map<Integer, Sample> samples = new ConcurrentHashMap<>();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] buffer = new byte[8192];

    /** For the writer's thread only. The value is in the Confluent wire format. */
    public byte[] compress(SqlConnection sql, Topic topic, byte[] value, SchemaLookup schemas)
            throws BadRecordException {
        int id = ByteBuffer.wrap(value).getInt(1);
        if (!samples.containsKey(id)) {
            sql.run(
                    "INSERT OR IGNORE INTO schemas VALUES (?, ?, ?)",
                    id,
                    schemas.find(topic, new SchemaId.Numeric(id)).toString(),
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
    public ObjectNode decompress(SqlConnection sql, Topic topic, byte[] packed) {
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
            return EventJson.of(sample.readers()
                    .computeIfAbsent(topic, absent -> new EventReader(topic, (any, id) -> sample.schema()))
                    .read(value));
        } catch (DataFormatException | BadRecordException e) {
            throw new UnavailableException("the read model holds a damaged event; delete it, and it rebuilds", e);
        } finally {
            inflater.end();
        }
    }

    /** Clears the cache, after a rollback or a rebuild may have removed rows of the schemas table. */
    void forget() {
        samples.clear();
    }

    private Sample sample(SqlConnection sql, int id) {
        return samples.computeIfAbsent(
                id,
                absent -> sql.first(
                                "SELECT text, sample FROM schemas WHERE id = ?",
                                row -> new Sample(row.getString(1), row.getBytes(2)),
                                id)
                        .orElseThrow());
    }
}
