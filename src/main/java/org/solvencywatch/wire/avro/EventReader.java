package org.solvencywatch.wire.avro;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Decodes the events of one output topic into the current schema, from any compatible writer's schema. */
public final class EventReader {
    private final Topic topic;
    private final SchemaLookup schemas;
    private final Map<SchemaId, GenericDatumReader<GenericRecord>> readers = new ConcurrentHashMap<>();

    public EventReader(Topic topic, SchemaLookup schemas) {
        this.topic = topic;
        this.schemas = schemas;
    }

    public GenericRecord read(byte[] value) throws BadRecordException {
        SchemaId id = ConfluentWireFormat.idInPrefix(value);
        GenericDatumReader<GenericRecord> reader = readers.get(id);
        if (reader == null) {
            reader = new GenericDatumReader<>(schemas.find(topic, id), topic.schema());
            readers.put(id, reader);
        }
        try {
            return reader.read(null, ConfluentWireFormat.afterPrefix(value));
        } catch (IOException | RuntimeException e) {
            throw new BadRecordException(
                    RejectionReason.NOT_AVRO,
                    "not an event of {}: {}",
                    "це не подія теми \"{}\": {}",
                    topic.suffix(),
                    Text.of(UnavailableException.rootCause(e), "дані не відповідають схемі"));
        }
    }
}
