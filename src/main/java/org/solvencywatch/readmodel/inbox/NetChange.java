package org.solvencywatch.readmodel.inbox;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.monitor.Warning;

/**
 * How a company differs at the end of a span of time from its start.
 *
 * @param standing null where it is the same at both ends
 * @param raised the signals that count as news, the serious ones first
 * @param events how many alerts and warnings were sent in the span
 * @param cause that of the last alert where the standing changed, else of the last warning; null if it is unknown
 */
public record NetChange(
        Direction direction,
        @Nullable StandingChange standing,
        List<String> raised,
        List<String> cleared,
        int events,
        Instant changedAt,
        Warning.@Nullable Cause cause) {

    /** A change of standing decides it. Without one, any raised signal is a worsening. */
    public enum Direction {
        WORSENED,
        IMPROVED
    }

    /** The standings at the two ends of the span. */
    public record StandingChange(Standing from, Standing to) {}
}
