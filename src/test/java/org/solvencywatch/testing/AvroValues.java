package org.solvencywatch.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.avro.EventWriter;

/** Values in the wire format, as another program would write them. */
public final class AvroValues {
    private AvroValues() {}

    public static byte[] filing(int schemaId, TestFiling filing) {
        return new EventWriter(schemaId).write(EventMapper.of(filing.sent()));
    }

    /** The event as a consumer would decode it, with Avro's own reader. */
    public static GenericRecord decoded(AvroEvent event) {
        try {
            return new EventReader(event.topic(), (topic, id) -> topic.schema()).read(new EventWriter(0).write(event));
        } catch (BadRecordException e) {
            throw new AssertionError(e);
        }
    }

    /** From Avro's own JSON encoding. */
    public static byte[] value(int schemaId, Schema schema, String avroJson) throws IOException {
        GenericRecord record = new GenericDatumReader<GenericRecord>(schema)
                .read(null, DecoderFactory.get().jsonDecoder(schema, avroJson.replace('\'', '"')));
        return value(schemaId, record);
    }

    /** By Avro's own writer. */
    public static byte[] value(int schemaId, GenericRecord record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ByteBuffer.allocate(5).putInt(1, schemaId).array());
        try {
            new GenericDatumWriter<GenericRecord>(record.getSchema())
                    .write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A record schema from its fields, with single quotes for double. */
    public static Schema schema(String fields) {
        return new Schema.Parser()
                .parse(("{'type':'record','name':'Filing','namespace':'org.solvencywatch.events','fields':[" + fields
                                + "]}")
                        .replace('\'', '"'));
    }
}
