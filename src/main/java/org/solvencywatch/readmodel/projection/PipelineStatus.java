package org.solvencywatch.readmodel.projection;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * How far the filings that were sent have got on their way to the console.
 *
 * @param filings those that wait to be assessed; null where the broker does not say
 * @param events the results that wait to be read into the console
 * @param caughtUp whether the console shows the results of all filings, but for those of a steady feed's last moments
 * @param lasting whether it has been behind for long enough, or by enough, to be worth a notice
 * @param completeUntil every event that was sent before this is in the console; null if that was never so
 * @param timeToGo for what waits now, at the recent pace; null where nothing waits, the backlog grows, or the pace is not known
 */
public record PipelineStatus(
        CatchUpProgress build,
        @Nullable Backlog filings,
        Backlog events,
        boolean caughtUp,
        boolean lasting,
        @Nullable Instant completeUntil,
        @Nullable Duration timeToGo) {
    private static final int BULK_FILINGS = 1000;

    /** That of the stage that is furthest behind, and 100 only when it has caught up. */
    public int percent() {
        int slowest = Math.min(events.percent(), filings == null ? 100 : filings.percent());
        return caughtUp ? 100 : Math.min(99, build.caughtUp() ? slowest : build.percent());
    }

    /** The time to go in words, no more exact than such an estimate is; null where there is none. */
    public @Nullable Text timeToGoText() {
        if (timeToGo == null) {
            return null;
        }
        long seconds = Math.max(5, (timeToGo.toSeconds() + 4) / 5 * 5);
        return seconds <= 90
                ? Text.of("about {} s", "близько {} с", seconds)
                : Text.of("about {} min", "близько {} хв", NumberText.whole((seconds + 30) / 60));
    }

    public boolean isBulkLoad() {
        return filings != null && filings.waiting() >= BULK_FILINGS;
    }
}
