package org.solvencywatch.stream;

import java.util.function.Function;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventWriter;

/** The values of one output topic, as Avro in the Confluent wire format. Null stays null, as a tombstone. */
record AvroEventSerde<T>(EventWriter writer, Function<T, AvroEvent> encoder) implements Serde<T> {
    @Override
    public Serializer<T> serializer() {
        return (topic, value) -> value == null ? null : writer.write(encoder.apply(value));
    }

    @Override
    public Deserializer<T> deserializer() {
        return (topic, bytes) -> {
            throw new UnsupportedOperationException("the topology does not read " + topic);
        };
    }
}
