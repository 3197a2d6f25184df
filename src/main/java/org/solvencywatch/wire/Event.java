package org.solvencywatch.wire;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.solvencywatch.analysis.words.Language;

/** An event of one topic, in Avro's binary encoding by that topic's schema. */
public final class Event {
    private static final Map<Topic, Shape> SHAPES =
            Stream.of(Topic.values()).collect(toMap(topic -> topic, topic -> Shape.of(topic.schema())));

    private final Topic topic;
    private final AvroOutput body;

    <T> Event(Topic topic, Language language, T item, BiConsumer<Fields, T> fill) {
        this.topic = topic;
        this.body = new AvroOutput(topic == Topic.ASSESSMENTS ? 8192 : 2048);
        new Fields(body, language, requireNonNull(SHAPES.get(topic))).fill(item, fill);
    }

    /** As Avro's own reader sees it. */
    public GenericRecord record() {
        try {
            return new GenericDatumReader<GenericRecord>(topic.schema())
                    .read(null, DecoderFactory.get().binaryDecoder(after(new byte[0]), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Schema schema() {
        return topic.schema();
    }

    byte[] after(byte[] header) {
        return body.after(header);
    }
}
