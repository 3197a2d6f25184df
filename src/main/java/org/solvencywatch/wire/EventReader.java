package org.solvencywatch.wire;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;

/** Reads the events of one output topic into today's schema, whichever compatible one they were written with. */
public final class EventReader {
    private final Topic topic;
    private final Schemas schemas;
    private final Map<Integer, GenericDatumReader<GenericRecord>> readers = new ConcurrentHashMap<>();

    public EventReader(Topic topic, Schemas schemas) {
        this.topic = topic;
        this.schemas = schemas;
    }

    public GenericRecord read(byte[] value) throws Refusal {
        int id = Frame.schemaId(value);
        GenericDatumReader<GenericRecord> reader = readers.get(id);
        if (reader == null) {
            reader = new GenericDatumReader<>(schemas.byId(id), topic.schema());
            readers.put(id, reader);
        }
        try {
            return reader.read(null, Frame.body(value));
        } catch (IOException | RuntimeException e) {
            throw new Refusal(Reason.NOT_AVRO, "not an event of " + topic.suffix() + ": " + Unavailable.rootCause(e));
        }
    }
}
