package org.solvencywatch.desk;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.SignalTier;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.Period;

/**
 * An alert or a warning that brings a closed or monitored case back.
 *
 * @param mark has the event's sequence, and zero for the other kind
 * @param standing the new one, for an alert
 * @param signals those that count, for a warning
 */
public record Worsening(
        Instant at,
        WorseningMark mark,
        @Nullable Period period,
        @Nullable Standing standing,
        List<String> signals) {
    /** Unchanged figures raise these too, once there are enough earlier reports to compare with. */
    private static final Set<String> RAISED_BY_REPEATING =
            Set.of("RECURRING_LOSSES", "CHRONIC_ILLIQUIDITY", "BEAVER_LOW", "LEVERAGE_RISING", "MODELS_AGREE");

    /** The signals whose raising is a worsening. */
    public static final List<String> SIGNALS = Signals.ALL.stream()
            .filter(signal -> signal.tier() == SignalTier.SERIOUS && signal.evidence() != SignalEvidence.UNSUPPORTED)
            .map(Signal::code)
            .filter(code -> !RAISED_BY_REPEATING.contains(code))
            .toList();
}
