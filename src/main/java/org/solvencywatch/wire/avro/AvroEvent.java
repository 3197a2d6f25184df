package org.solvencywatch.wire.avro;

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
}
