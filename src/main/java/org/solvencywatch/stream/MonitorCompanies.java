package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.Events;

/** Applies each filing to its company's stored history, and sends on what changed. */
final class MonitorCompanies implements Processor<byte[], byte[], byte[], Routed> {
    /** Tallies go out in batches: a sector's record need not be rewritten for each of its filings. */
    static final Duration TALLY_DELAY = Duration.ofMillis(200);

    private final Monitor monitor;
    private final Language language;
    private final OverdueClock clock;
    private final Writers writers;
    private final StreamMetrics metrics;
    private final Set<String> unsentSections = new TreeSet<>();
    private @Nullable Cancellable tallyTimer;

    @SuppressWarnings("NullAway.Init") // Streams calls init first.
    private ProcessorContext<byte[], Routed> context;

    @SuppressWarnings("NullAway.Init")
    private HistoryStore store;

    MonitorCompanies(Policy policy, Backlog backlog, Writers writers, StreamMetrics metrics) {
        this.monitor = new Monitor(policy.rules());
        this.language = policy.language();
        this.clock = new OverdueClock(monitor, backlog, policy.overdueWait());
        this.writers = writers;
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<byte[], Routed> context) {
        this.context = context;
        store = new HistoryStore(
                context.getStateStore(HistoryStore.NAME), context.taskId().partition());
        tallyTimer = null;
        clock.reset();
        context.schedule(
                OverdueClock.TICK,
                PunctuationType.WALL_CLOCK_TIME,
                now -> clock.tick(store, now).forEach(this::send));
        // The last owner may have stopped with some unsent. Tallies are totals, so sending one again is harmless.
        store.sections().forEach(this::sendSoon);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        long started = System.nanoTime();
        Filing filing = FilingCodec.filing(record.value());
        CompanyId id = filing.company();
        Company before = store.company(id);
        Update update = monitor.apply(before, period -> store.period(id, period), filing);
        if (update.file() != null) {
            store.put(update.company(), update.file());
            moveShare(before.share(), update.company().share());
        }
        clock.filed(update.company(), context.currentSystemTimeMs());
        if (update.withdrawn()) {
            send(Routed.Route.ASSESSMENTS, AssessmentKeys.of(id, filing.period()), null);
        }
        for (Assessment assessment : update.assessments()) {
            send(
                    Routed.Route.ASSESSMENTS,
                    AssessmentKeys.of(id, assessment.period()),
                    writers.assessments().write(Events.of(assessment, language)));
        }
        update.warnings().forEach(this::send);
        for (Alert alert : update.alerts()) {
            send(Routed.Route.ALERTS, id.value(), writers.alerts().write(Events.of(alert, language)));
        }
        metrics.processed(update, System.nanoTime() - started);
    }

    private void send(Warning warning) {
        send(
                Routed.Route.WARNINGS,
                warning.company().value(),
                writers.warnings().write(Events.of(warning, language)));
        metrics.warned(warning);
    }

    private void moveShare(@Nullable Share from, @Nullable Share to) {
        if (Objects.equals(from, to)) {
            return;
        }
        if (from != null) {
            store.changeTally(from.section(), tally -> tally.minus(from));
            sendSoon(from.section());
        }
        if (to != null) {
            store.changeTally(to.section(), tally -> tally.plus(to));
            sendSoon(to.section());
        }
    }

    /** The timer runs only while there is something to send, because each tick costs a transaction. */
    private void sendSoon(String section) {
        unsentSections.add(section);
        if (tallyTimer == null) {
            tallyTimer = context.schedule(TALLY_DELAY, PunctuationType.WALL_CLOCK_TIME, now -> sendTallies());
        }
    }

    private void sendTallies() {
        unsentSections.forEach(section -> send(Routed.Route.SECTION, section, store.encodedTally(section)));
        unsentSections.clear();
        requireNonNull(tallyTimer).cancel();
        tallyTimer = null;
    }

    private void send(Routed.Route route, String key, byte @Nullable [] value) {
        context.forward(Routed.to(route, key.getBytes(UTF_8), value, context.currentSystemTimeMs()));
    }

    @Override
    public void close() {
        unsentSections.clear();
    }
}
