package org.solvencywatch.stream;

import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.stream.processor.MonitorInput;
import org.solvencywatch.stream.processor.MonitorInput.CountRejection;
import org.solvencywatch.stream.processor.MonitorInput.NewFiling;

/** The values of the by-company repartition topic: a filing in the state encoding, or no bytes for a rejection. */
final class MonitorInputSerde implements Serde<MonitorInput> {
    @Override
    public Serializer<MonitorInput> serializer() {
        return (topic, input) -> input instanceof NewFiling valid ? FilingCodec.encode(valid.filing()) : new byte[0];
    }

    @Override
    public Deserializer<MonitorInput> deserializer() {
        return (topic, bytes) ->
                bytes.length == 0 ? new CountRejection() : new NewFiling(FilingCodec.decodeFiling(bytes));
    }
}
