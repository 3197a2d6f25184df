package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Outcome;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.state.TotalsCodec;

/**
 * One partition's sector tallies and input totals. Each change is stored at once, in its filing's transaction, and sent on
 * a moment later with others. They are sums and not steps, so sending one again is harmless.
 */
final class PartitionTotals {
    static final Duration DELAY = Duration.ofMillis(200);

    private final ProcessorContext<byte[], Routed> context;
    private final HistoryStore store;
    private final Supplier<String> rulesVersion;
    private final Map<String, Tally> tallies;
    private final Set<String> unsent = new TreeSet<>();
    private InputTotals inputs;
    private @Nullable Cancellable timer;

    PartitionTotals(ProcessorContext<byte[], Routed> context, HistoryStore store, Supplier<String> rulesVersion) {
        this.context = context;
        this.store = store;
        this.rulesVersion = rulesVersion;
        this.tallies = store.tallies();
        this.inputs = store.inputs();
    }

    void count(Outcome outcome) {
        inputs = inputs.plus(outcome);
        store.put(inputs);
        sendSoon();
    }

    void move(@Nullable Share from, @Nullable Share to) {
        if (Objects.equals(from, to)) {
            return;
        }
        if (from != null) {
            tallies.put(from.section(), tallyOf(from.section()).minus(from));
        }
        if (to != null) {
            tallies.put(to.section(), tallyOf(to.section()).plus(to));
            changed(to.section());
        }
        if (from != null && (to == null || !from.section().equals(to.section()))) {
            changed(from.section());
        }
    }

    void sendAllSoon() {
        unsent.addAll(tallies.keySet());
        if (!unsent.isEmpty() || !inputs.equals(InputTotals.NONE)) {
            sendSoon();
        }
    }

    private Tally tallyOf(String section) {
        return tallies.getOrDefault(section, Tally.EMPTY);
    }

    private void changed(String section) {
        store.put(section, tallyOf(section));
        unsent.add(section);
        sendSoon();
    }

    /** The timer runs only while there is something to send, because each tick costs a transaction. */
    private void sendSoon() {
        if (timer == null) {
            timer = context.schedule(DELAY, PunctuationType.WALL_CLOCK_TIME, this::send);
        }
    }

    private void send(long now) {
        for (String section : unsent) {
            var tally = new TotalsCodec.Tallies(Map.of(store.partition(), tallyOf(section)), rulesVersion.get());
            context.forward(Routed.to(Routed.Route.SECTION, section, TotalsCodec.encode(tally), now));
        }
        context.forward(Routed.to(
                Routed.Route.SECTION, RollUp.INPUTS, TotalsCodec.encode(Map.of(store.partition(), inputs)), now));
        unsent.clear();
        requireNonNull(timer).cancel();
        timer = null;
    }
}
