package org.solvencywatch.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;

/** Writes the events of one topic in the wire format. Threads can share it. */
public final class EventWriter {
    private final byte[] header;
    private final GenericDatumWriter<GenericRecord> writer;

    public EventWriter(int schemaId, Schema schema) {
        this.header = Frame.header(schemaId);
        this.writer = new GenericDatumWriter<>(schema);
    }

    public static EventWriter register(Topic topic, Cluster cluster, RegistryClient registry) {
        return new EventWriter(registry.register(cluster.subject(topic), topic.schema()), topic.schema());
    }

    public byte[] write(GenericRecord event) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(2048);
        bytes.writeBytes(header);
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
        try {
            writer.write(event, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
