package org.solvencywatch.stream;

import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Outcome;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.state.FilingCodec;

/** Applies filings, the date and changes of the rules to one partition's stored histories, and sends on what changed. */
@SuppressWarnings("NullAway.Init") // Streams calls init first, and again whenever the store may have changed.
final class MonitorCompanies implements Processor<byte[], byte[], byte[], Routed> {
    private final Shared shared;
    private final StreamMetrics metrics;
    private ProcessorContext<byte[], Routed> context;
    private HistoryStore store;
    private Outbox outbox;
    private PromptCommit commit;
    private PartitionTotals totals;
    private RulesInForce rules;
    private Monitor monitor;
    private OverdueClock clock;
    private @Nullable Cancellable walk;

    MonitorCompanies(Shared shared) {
        this.shared = shared;
        this.metrics = shared.metrics();
    }

    @Override
    public void init(ProcessorContext<byte[], Routed> context) {
        this.context = context;
        store = new HistoryStore(
                context.getStateStore(HistoryStore.NAME), context.taskId().partition());
        rules = new RulesInForce(store, shared.policy().rules(), shared.isUnanimous());
        outbox = new Outbox(context, shared.writers(), shared.policy().language(), metrics);
        totals = new PartitionTotals(context, store, () -> rules.rules().version());
        commit = new PromptCommit(context, shared.backlog());
        walk = null;
        takeUpRules();
        context.schedule(OverdueClock.TICK, PunctuationType.WALL_CLOCK_TIME, now -> {
            if (rules.review()) {
                takeUpRules();
            }
            clock.tick(now).forEach(outbox::send);
        });
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        commit.soon();
        if (CheckFilings.standsForRejection(record.value())) {
            totals.count(Outcome.REJECTED);
            return;
        }
        long started = System.nanoTime();
        rules.keep();
        Filing filing = FilingCodec.filing(record.value());
        CompanyId id = filing.company();
        Company before = store.company(id);
        Update update = monitor.apply(before, store.periodsOf(id), filing);
        if (update.file() != null) {
            store.put(id, update.file());
            replace(before, update.company());
        }
        totals.count(update.outcome());
        clock.filed(update.company(), context.currentSystemTimeMs());
        if (update.withdrawn()) {
            outbox.withdraw(id, filing.period());
        }
        outbox.send(update.assessments(), update.warnings(), update.alerts());
        metrics.processed(update.outcome(), System.nanoTime() - started);
    }

    private void takeUpRules() {
        monitor = new Monitor(rules.rules());
        clock = new OverdueClock(
                monitor, store, shared.backlog(), shared.policy().overdueWait());
        // The last owner may have stopped with some unsent, and they name the rules.
        totals.sendAllSoon();
        stopWalk();
        if (!rules.isSettled()) {

            RulesWalk companies = new RulesWalk(store, this::reassess);
            walk = context.schedule(RulesWalk.TICK, PunctuationType.WALL_CLOCK_TIME, now -> {
                rules.keep();
                if (companies.advance(shared.pace())) {
                    rules.settle();
                    stopWalk();
                    metrics.rulesOf(store.partition(), rules);
                }
            });
        }
        metrics.rulesOf(store.partition(), rules);
    }

    private void stopWalk() {
        if (walk != null) {
            walk.cancel();
            walk = null;
        }
    }

    private void reassess(Company before) {
        monitor.reassess(before, store.periodsOf(before.id())).ifPresent(after -> {
            replace(before, after.company());
            outbox.send(after.assessments(), after.warnings(), after.alerts());
            metrics.reassessed();
        });
    }

    private void replace(Company before, Company after) {
        store.put(after);
        totals.move(before.share(), after.share());
    }

    @Override
    public void close() {
        if (store != null) {
            metrics.gaveUp(store.partition());
        }
    }
}
