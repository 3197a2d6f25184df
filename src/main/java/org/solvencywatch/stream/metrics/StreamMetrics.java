package org.solvencywatch.stream.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.monitor.Warning;

/** This instance's counters and timers. Every series starts at zero, so that its first event shows as an increase. */
public final class StreamMetrics {
    /** How far a partition is with a change to this instance's rules. */
    public enum RulesState {
        WAITING,
        REASSESSING,
        SETTLED
    }

    private final Map<Integer, RulesState> rulesByPartition = new ConcurrentHashMap<>();
    private final Map<InputOutcome, Counter> outcomes = new EnumMap<>(InputOutcome.class);
    private final Map<RejectionReason, Counter> rejections = new EnumMap<>(RejectionReason.class);
    private final Map<String, Counter> signals = new ConcurrentHashMap<>();
    private final MeterRegistry registry;
    private final Counter reassessed;
    private final Timer processing;

    public StreamMetrics(MeterRegistry registry) {
        this.registry = registry;
        for (InputOutcome outcome : InputOutcome.values()) {
            outcomes.put(
                    outcome,
                    counter("solvency.filings", "Input records, by what became of them", "outcome", outcome.field()));
        }
        reassessed = counter(
                "solvency.reassessed", "Companies assessed anew in the background, after a change of the rules");
        for (RulesState state : RulesState.values()) {
            Gauge.builder(
                            "solvency.rules.partitions",
                            () -> rulesByPartition.values().stream()
                                    .filter(state::equals)
                                    .count())
                    .description("This instance's partitions, by how far they are with its rules")
                    .tag("state", state.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
        for (RejectionReason reason : RejectionReason.values()) {
            rejections.put(
                    reason,
                    counter("solvency.rejections", "Records sent to the rejected topic", "reason", reason.name()));
        }
        alerts(Alert.Kind.RAISED, Standing.CRITICAL);
        alerts(Alert.Kind.RAISED, Standing.SUPERCRITICAL);
        alerts(Alert.Kind.ESCALATED, Standing.SUPERCRITICAL);
        alerts(Alert.Kind.EASED, Standing.CRITICAL);
        alerts(Alert.Kind.RESOLVED, Standing.NONE);
        alerts(Alert.Kind.RETRACTED, Standing.NONE);
        for (Signal signal : Signals.ALL) {
            signals(signal, "raised");
            signals(signal, "cleared");
        }
        processing = Timer.builder("solvency.processing")
                .description("Time to apply one filing to its company's history and encode the results")
                .serviceLevelObjectives(LongStream.of(50, 100, 250, 500, 1000, 2500, 10_000, 100_000, 1_000_000)
                        .mapToObj(micros -> Duration.of(micros, ChronoUnit.MICROS))
                        .toArray(Duration[]::new))
                .register(registry);
    }

    public void processed(InputOutcome outcome, long nanos) {
        requireNonNull(outcomes.get(outcome)).increment();
        processing.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void alerted(Alert alert) {
        alerts(alert.kind(), alert.standing()).increment();
    }

    public void reassessed() {
        reassessed.increment();
    }

    public void rulesOf(int partition, RulesState state) {
        rulesByPartition.put(partition, state);
    }

    public void partitionClosed(int partition) {
        rulesByPartition.remove(partition);
    }

    public void warned(Warning warning) {
        warning.raised().forEach(raised -> signals(raised.signal(), "raised").increment());
        warning.cleared().forEach(signal -> signals(signal, "cleared").increment());
    }

    public void rejected(RejectionReason reason) {
        requireNonNull(outcomes.get(InputOutcome.REJECTED)).increment();
        requireNonNull(rejections.get(reason)).increment();
    }

    private Counter alerts(Alert.Kind kind, Standing level) {
        return counter("solvency.alerts", "Changes of standing", "kind", kind.name(), "level", level.name());
    }

    private Counter signals(Signal signal, String change) {
        return signals.computeIfAbsent(
                signal.code() + change,
                unseen -> counter(
                        "solvency.signals",
                        "Signals raised and cleared by warnings",
                        "code",
                        signal.code(),
                        "tier",
                        signal.tier().name(),
                        "change",
                        change));
    }

    private Counter counter(String name, String description, String... tags) {
        return Counter.builder(name).description(description).tags(tags).register(registry);
    }
}
