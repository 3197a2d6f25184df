package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.wire.Events;

/** Keeps each partition's latest tally of a section, and its input totals, and publishes their sums when they change. */
final class RollUp extends ContextualProcessor<byte[], byte[], byte[], Routed> {
    static final String STORE = "sectors";

    /** The key of the input totals, here and on their topic. Any other is a section. */
    static final String INPUTS = "filings";

    private final Writers writers;

    RollUp(Writers writers) {
        this.writers = writers;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        KeyValueStore<String, byte[]> store = context().getStateStore(STORE);
        String key = new String(record.key(), UTF_8);
        if (key.equals(INPUTS)) {
            addInputs(store, TotalsCodec.inputs(record.value()), record.timestamp());
        } else {
            addTallies(store, key, TotalsCodec.tallies(record.value()), record.timestamp());
        }
    }

    private void addInputs(KeyValueStore<String, byte[]> store, Map<Integer, InputTotals> latest, long now) {
        Map<Integer, InputTotals> before = TotalsCodec.inputs(store.get(INPUTS));
        Map<Integer, InputTotals> after = merged(before, latest);
        if (!after.equals(before)) {
            store.put(INPUTS, TotalsCodec.encode(after));
            InputTotals sum = after.values().stream().reduce(InputTotals.NONE, InputTotals::add);
            context()
                    .forward(Routed.to(
                            Routed.Route.TOTALS, INPUTS, writers.totals().write(Events.of(sum)), now));
        }
    }

    private void addTallies(KeyValueStore<String, byte[]> store, String section, TotalsCodec.Tallies latest, long now) {
        var before = TotalsCodec.tallies(store.get(section));
        var after = new TotalsCodec.Tallies(merged(before.byPartition(), latest.byPartition()), latest.rulesVersion());
        if (!after.equals(before)) {
            store.put(section, TotalsCodec.encode(after));
            Tally sum = after.byPartition().values().stream().reduce(Tally.EMPTY, Tally::add);
            context()
                    .forward(Routed.to(
                            Routed.Route.SECTORS,
                            section,
                            writers.sectors().write(Events.of(section, sum, after.rulesVersion())),
                            now));
        }
    }

    private static <T> Map<Integer, T> merged(Map<Integer, T> before, Map<Integer, T> latest) {
        Map<Integer, T> merged = new HashMap<>(before);
        merged.putAll(latest);
        return merged;
    }
}
