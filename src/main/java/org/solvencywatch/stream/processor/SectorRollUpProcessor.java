package org.solvencywatch.stream.processor;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.state.TotalsCodec.SectorPartials;

/** The third stage: keeps each partition's latest totals of a KVED section, and forwards their sum when it changes. */
public final class SectorRollUpProcessor
        extends ContextualProcessor<String, SectorPartials, String, SectorRollUpProcessor.Sum> {
    /** The store of both roll-up processors. Its keys are the sections, and {@link InputRollUpProcessor#KEY}. */
    public static final String STORE = "sectors";

    /** A section's totals over all partitions. */
    public record Sum(String section, SectorTotals totals, String rulesVersion) {}

    @Override
    public void process(Record<String, SectorPartials> record) {
        KeyValueStore<String, byte[]> store = context().getStateStore(STORE);
        SectorPartials before = TotalsCodec.decodeSector(store.get(record.key()));
        Map<Integer, SectorTotals> merged = new HashMap<>(before.byPartition());
        merged.putAll(record.value().byPartition());
        SectorPartials after = new SectorPartials(merged, record.value().rulesVersion());
        if (!after.equals(before)) {
            store.put(record.key(), TotalsCodec.encode(after));
            SectorTotals sum = merged.values().stream().reduce(SectorTotals.EMPTY, SectorTotals::add);
            context().forward(record.withValue(new Sum(record.key(), sum, after.rulesVersion())));
        }
    }
}
