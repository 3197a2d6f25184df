package org.solvencywatch.stream.processor;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.state.TotalsCodec;

/** The third stage: keeps each partition's latest input totals, and forwards their sum when it changes. */
public final class InputRollUpProcessor
        extends ContextualProcessor<String, Map<Integer, InputTotals>, String, InputTotals> {
    /** The key of the input totals: in the repartition topic, in the store and on their own topic. */
    public static final String KEY = "filings";

    @Override
    public void process(Record<String, Map<Integer, InputTotals>> record) {
        KeyValueStore<String, byte[]> store = context().getStateStore(SectorRollUpProcessor.STORE);
        Map<Integer, InputTotals> before = TotalsCodec.decodeInputs(store.get(KEY));
        Map<Integer, InputTotals> after = new HashMap<>(before);
        after.putAll(record.value());
        if (!after.equals(before)) {
            store.put(KEY, TotalsCodec.encode(after));
            context().forward(record.withValue(after.values().stream().reduce(InputTotals.NONE, InputTotals::add)));
        }
    }
}
