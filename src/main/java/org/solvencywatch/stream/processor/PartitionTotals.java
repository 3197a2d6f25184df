package org.solvencywatch.stream.processor;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.SectorShare;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.state.TotalsCodec.SectorPartials;

/**
 * One partition's sector and input totals. A change is stored in its filing's transaction, and forwarded a moment later
 * with others. Whole sums are sent, not differences, so sending one twice is harmless.
 */
public final class PartitionTotals {
    public static final Duration DELAY = Duration.ofMillis(200);

    private final ProcessorContext<String, ? super MonitorOutput> context;
    private final HistoryStore store;
    private final Supplier<String> rulesVersion;
    private final Map<String, SectorTotals> sectors;
    private final Set<String> unsent = new TreeSet<>();
    private final OneShotTimer timer;
    private InputTotals inputs;

    public PartitionTotals(
            ProcessorContext<String, ? super MonitorOutput> context,
            HistoryStore store,
            Supplier<String> rulesVersion) {
        this.context = context;
        this.timer = new OneShotTimer(context);
        this.store = store;
        this.rulesVersion = rulesVersion;
        this.sectors = store.sectorTotals();
        this.inputs = store.inputs();
    }

    public void count(InputOutcome outcome) {
        inputs = inputs.plus(outcome);
        store.put(inputs);
        sendSoon();
    }

    void move(@Nullable SectorShare from, @Nullable SectorShare to) {
        if (Objects.equals(from, to)) {
            return;
        }
        if (from != null) {
            sectors.put(from.section(), totalsOf(from.section()).minus(from));
        }
        if (to != null) {
            sectors.put(to.section(), totalsOf(to.section()).plus(to));
            changed(to.section());
        }
        if (from != null && (to == null || !from.section().equals(to.section()))) {
            changed(from.section());
        }
    }

    void sendAllSoon() {
        unsent.addAll(sectors.keySet());
        if (!unsent.isEmpty() || !inputs.equals(InputTotals.NONE)) {
            sendSoon();
        }
    }

    private SectorTotals totalsOf(String section) {
        return sectors.getOrDefault(section, SectorTotals.EMPTY);
    }

    private void changed(String section) {
        store.put(section, totalsOf(section));
        unsent.add(section);
        sendSoon();
    }

    /** The timer runs only while there is something to send, because each tick costs a transaction. */
    private void sendSoon() {
        timer.schedule(DELAY, this::send);
    }

    private void send(long now) {
        for (String section : unsent) {
            var partial = new SectorPartials(Map.of(store.partition(), totalsOf(section)), rulesVersion.get());
            context.forward(new Record<>(section, new MonitorOutput.SectorPartial(partial), now));
        }
        var partial = new MonitorOutput.InputPartial(Map.of(store.partition(), inputs));
        context.forward(new Record<>(InputRollUpProcessor.KEY, partial, now));
        unsent.clear();
    }
}
