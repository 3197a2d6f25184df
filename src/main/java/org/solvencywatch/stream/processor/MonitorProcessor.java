package org.solvencywatch.stream.processor;

import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.stream.metrics.StreamMetrics;

/** The second stage: runs {@link CompanyMonitor} on one partition's companies, and forwards the events. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again whenever the store may have changed.
public final class MonitorProcessor implements Processor<String, MonitorInput, String, MonitorOutput> {
    private final ProcessorDependencies dependencies;
    private final StreamMetrics metrics;
    private ProcessorContext<String, MonitorOutput> context;
    private HistoryStore store;
    private EventForwarder forwarder;
    private EarlyCommitter committer;
    private PartitionTotals totals;
    private PartitionRules rules;
    private CompanyMonitor monitor;
    private OverdueScanner overdue;
    private @Nullable Cancellable reassessTimer;

    public MonitorProcessor(ProcessorDependencies dependencies) {
        this.dependencies = dependencies;
        this.metrics = dependencies.metrics();
    }

    @Override
    public void init(ProcessorContext<String, MonitorOutput> context) {
        this.context = context;
        store = new HistoryStore(
                context.getStateStore(HistoryStore.NAME), context.taskId().partition());
        rules = new PartitionRules(store, dependencies.options().rules(), dependencies.allHaveSameRules());
        forwarder = new EventForwarder(context, metrics);
        totals = new PartitionTotals(context, store, () -> rules.rules().version());
        committer = new EarlyCommitter(context, dependencies.backlog(), dependencies.pace());
        reassessTimer = null;
        applyRules();
        context.schedule(OverdueScanner.TICK, PunctuationType.WALL_CLOCK_TIME, now -> {
            if (rules.switchIfAgreed()) {
                applyRules();
            }
            overdue.tick(now).forEach(forwarder::send);
        });
    }

    @Override
    public void process(Record<String, MonitorInput> record) {
        committer.commitSoon();
        if (record.value() instanceof MonitorInput.NewFiling input) {
            apply(input.filing());
        } else {
            totals.count(InputOutcome.REJECTED);
        }
    }

    private void apply(Filing filing) {
        long started = System.nanoTime();
        rules.persist();
        CompanyId id = filing.company();
        CompanyState before = store.company(id);
        FilingResult result = monitor.apply(before, store.periodsOf(id), filing);
        if (result.storedPeriod() != null) {
            store.put(id, result.storedPeriod());
            replace(before, result.company());
        }
        totals.count(result.outcome());
        overdue.filed(result.company(), context.currentSystemTimeMs());
        if (result.withdrawn()) {
            forwarder.withdraw(id, filing.period());
        }
        forwarder.send(result.assessments(), result.warnings(), result.alerts());
        metrics.processed(result.outcome(), System.nanoTime() - started);
    }

    private void applyRules() {
        monitor = new CompanyMonitor(rules.rules());
        overdue = new OverdueScanner(
                monitor, store, dependencies.backlog(), dependencies.options().overdueWait());
        // The partition's last owner may have stopped with totals unsent, and totals carry the rules version.
        totals.sendAllSoon();
        stopReassessing();
        if (!rules.isSettled()) {
            BackgroundReassessor reassessor = new BackgroundReassessor(store, this::reassess);
            reassessTimer = context.schedule(BackgroundReassessor.TICK, PunctuationType.WALL_CLOCK_TIME, now -> {
                rules.persist();
                if (reassessor.advance(dependencies.throttle())) {
                    rules.markSettled();
                    stopReassessing();
                    metrics.rulesOf(store.partition(), rules.state());
                }
            });
        }
        metrics.rulesOf(store.partition(), rules.state());
    }

    private void stopReassessing() {
        if (reassessTimer != null) {
            reassessTimer.cancel();
            reassessTimer = null;
        }
    }

    private void reassess(CompanyState before) {
        monitor.reassess(before, store.periodsOf(before.id())).ifPresent(after -> {
            replace(before, after.company());
            forwarder.send(after.assessments(), after.warnings(), after.alerts());
            metrics.reassessed();
        });
    }

    private void replace(CompanyState before, CompanyState after) {
        store.put(after);
        totals.move(before.share(), after.share());
    }

    @Override
    public void close() {
        if (store != null) {
            metrics.partitionClosed(store.partition());
        }
    }
}
