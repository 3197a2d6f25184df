package org.solvencywatch.wire.avro;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.wire.Topic;

/** An event of one topic, which can write itself in that topic's schema. */
public record AvroEvent(Topic topic, Language language, AvroRecordWriter.Content content) {
    private static final ThreadLocal<AvroOutputBuffer> BUFFER = ThreadLocal.withInitial(AvroOutputBuffer::new);

    /** Avro's binary encoding, after the given header. */
    byte[] encode(byte... header) {
        AvroOutputBuffer out = BUFFER.get();
        out.clear();
        out.append(header);
        var fields = new AvroRecordWriter(out, language, AvroFieldLayout.of(topic.schema()));
        content.writeTo(fields);
        fields.finish();
        return out.toBytes();
    }

    /** The event as a consumer would decode it. */
    public GenericRecord record() {
        try {
            return new GenericDatumReader<GenericRecord>(topic.schema())
                    .read(null, DecoderFactory.get().binaryDecoder(encode(), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
