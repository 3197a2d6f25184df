package org.solvencywatch.readmodel.projection;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far the filings that were sent have got on their way to the console.
 *
 * @param filings those that wait to be assessed; null where the broker does not say
 * @param events the results that wait to be read into the console
 * @param caughtUp whether the console shows the results of all filings, but for those of a steady feed's last moments
 * @param lasting whether it has been behind for long enough, or by enough, to be worth a notice
 * @param completeUntil every event that was sent before this is in the console; null if that was never so
 */
public record PipelineStatus(
        CatchUpProgress build,
        @Nullable Backlog filings,
        Backlog events,
        boolean caughtUp,
        boolean lasting,
        @Nullable Instant completeUntil) {

    /** That of the stage that is furthest behind, and 100 only when it has caught up. */
    public int percent() {
        int slowest = Math.min(events.percent(), filings == null ? 100 : filings.percent());
        return caughtUp ? 100 : Math.min(99, build.caughtUp() ? slowest : build.percent());
    }
}
