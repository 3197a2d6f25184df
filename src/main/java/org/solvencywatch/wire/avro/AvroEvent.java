package org.solvencywatch.wire.avro;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.wire.Topic;

/** An event of one topic, which can write itself in that topic's schema. */
public record AvroEvent(Topic topic, Language language, AvroRecordWriter.Content content) {
    private static final Map<Topic, AvroFieldLayout> LAYOUTS =
            Stream.of(Topic.values()).collect(toMap(topic -> topic, topic -> AvroFieldLayout.of(topic.schema())));

    private static final Map<Topic, GenericDatumReader<GenericRecord>> READERS =
            Stream.of(Topic.values()).collect(toMap(topic -> topic, topic -> new GenericDatumReader<>(topic.schema())));

    /** Reused, because an assessment is about 7 KB. */
    private static final ThreadLocal<ByteArrayOutputStream> BUFFER =
            ThreadLocal.withInitial(ByteArrayOutputStream::new);

    /** Avro's binary encoding, after the given header. */
    byte[] encode(byte[] header) {
        ByteArrayOutputStream bytes = BUFFER.get();
        bytes.reset();
        bytes.writeBytes(header);
        var out = EncoderFactory.get().binaryEncoder(bytes, null);
        try {
            var fields = new AvroRecordWriter(out, language, requireNonNull(LAYOUTS.get(topic)));
            content.writeTo(fields);
            fields.finish();
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The event as a consumer would decode it. */
    public GenericRecord record() {
        try {
            return requireNonNull(READERS.get(topic))
                    .read(null, DecoderFactory.get().binaryDecoder(encode(new byte[0]), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
