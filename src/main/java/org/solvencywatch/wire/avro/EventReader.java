package org.solvencywatch.wire.avro;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.EncoderFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Decodes the events of one output topic into the current schema, from any compatible writer's schema. */
public final class EventReader {
    private record WriterSchema(boolean isCurrent, GenericDatumReader<GenericRecord> reader) {}

    private static final String MISFIT = "the bytes do not fit the schema";

    private final Topic topic;
    private final SchemaLookup schemas;
    private final Map<SchemaId, WriterSchema> writers = new ConcurrentHashMap<>();

    public EventReader(Topic topic, SchemaLookup schemas) {
        this.topic = topic;
        this.schemas = schemas;
    }

    public GenericRecord read(byte[] value) throws BadRecordException {
        WriterSchema writer = writerOf(value);
        try {
            return writer.reader().read(null, ConfluentWireFormat.afterPrefix(value));
        } catch (IOException | RuntimeException e) {
            throw notAnEvent(UnavailableException.rootCause(e));
        }
    }

    /** The event's binary encoding in the current schema. One that was written in it is not decoded, and so not checked. */
    public byte[] body(byte[] value) throws BadRecordException {
        return writerOf(value).isCurrent() ? ConfluentWireFormat.withoutPrefix(value) : encode(read(value));
    }

    /** Maps some of the fields of what {@link #body} gave, and checks all of it. */
    public <T> T map(byte[] body, Function<AvroRecordReader, T> mapping) throws BadRecordException {
        try {
            return AvroRecordReader.read(topic, body, mapping);
        } catch (IndexOutOfBoundsException e) {
            throw notAnEvent(MISFIT);
        }
    }

    public ObjectNode json(byte[] value) throws BadRecordException {
        try {
            return EventJson.of(topic, body(value));
        } catch (IndexOutOfBoundsException e) {
            throw notAnEvent(MISFIT);
        }
    }

    static byte[] encode(GenericRecord event) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            var out = EncoderFactory.get().binaryEncoder(bytes, null);
            new GenericDatumWriter<GenericRecord>(event.getSchema()).write(event, out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private WriterSchema writerOf(byte[] value) throws BadRecordException {
        SchemaId id = ConfluentWireFormat.idInPrefix(value);
        WriterSchema writer = writers.get(id);
        if (writer == null) {
            Schema schema = schemas.find(topic, id);
            writer = new WriterSchema(schema.equals(topic.schema()), new GenericDatumReader<>(schema, topic.schema()));
            writers.put(id, writer);
        }
        return writer;
    }

    private BadRecordException notAnEvent(String cause) {
        return new BadRecordException(
                RejectionReason.NOT_AVRO,
                "not an event of {}: {}",
                "це не подія теми \"{}\": {}",
                topic.suffix(),
                Text.of(cause, "дані не відповідають схемі"));
    }
}
