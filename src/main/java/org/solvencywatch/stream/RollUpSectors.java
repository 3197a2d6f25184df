package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Events;

/** Keeps each partition's latest tally of a section, and publishes their sum when it changes. */
final class RollUpSectors extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    static final String STORE = "sectors";

    private final EventWriter sectors;
    private final Rules rules;

    RollUpSectors(EventWriter sectors, Rules rules) {
        this.sectors = sectors;
        this.rules = rules;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        KeyValueStore<String, byte[]> store = context().getStateStore(STORE);
        String section = new String(record.key(), UTF_8);
        Map<Integer, Tally> tallies = SummaryCodec.tallies(store.get(section));
        Map<Integer, Tally> latest = SummaryCodec.tallies(record.value());
        if (tallies.entrySet().containsAll(latest.entrySet())) {
            return;
        }
        tallies.putAll(latest);
        store.put(section, SummaryCodec.encode(tallies));
        Tally sum = tallies.values().stream().reduce(Tally.EMPTY, Tally::add);
        context().forward(record.withValue(sectors.write(Events.of(section, sum, rules.version()))));
    }
}
