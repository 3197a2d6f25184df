package org.solvencywatch.readmodel.projection;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Turns samples of offsets into the two backlogs, and decides whether the console has caught up. */
final class BacklogHistory {
    /** A feed counts as steady once filings have come and been assessed for so long, with no pause over {@link #PAUSE}. */
    private static final Duration STEADY = Duration.ofMinutes(1);

    private static final Duration PAUSE = Duration.ofSeconds(3);

    /** Under a steady feed something always waits. Up to this many records is no backlog then. */
    private static final int IN_FLIGHT = 1000;

    private static final int WORTH_A_NOTICE = 100;

    /** The offsets of one stage, summed over its partitions. */
    record Stage(long processed, long waiting) {}

    private final TimeToGoEstimator timeToGo = new TimeToGoEstimator();
    private @Nullable Stage lastFilings;
    private Stage lastEvents = new Stage(0, 0);
    private @Nullable Backlog filings;
    private Backlog events = Backlog.NONE;
    private Instant progressedAt = Instant.EPOCH;
    private Instant steadySince = Instant.MAX;
    private @Nullable Instant behindSince;
    private @Nullable Instant completeUntil;
    private boolean lasting;

    /** {@code at} is when the sample began. */
    void observe(@Nullable Stage ofFilings, Stage ofEvents, Instant at) {
        long assessed = ofFilings == null || lastFilings == null ? 0 : ofFilings.processed() - lastFilings.processed();
        filings = ofFilings == null
                ? null
                : requireNonNullElse(filings, Backlog.NONE).after(assessed, ofFilings.waiting());
        events = events.after(ofEvents.processed() - lastEvents.processed(), ofEvents.waiting());
        lastFilings = ofFilings;
        lastEvents = ofEvents;

        if (at.isAfter(progressedAt.plus(PAUSE))) {
            steadySince = at;
        }
        if (assessed > 0) {
            progressedAt = at;
        }
        long waiting = ofEvents.waiting() + (ofFilings == null ? 0 : ofFilings.waiting());
        boolean keepsUp = waiting < IN_FLIGHT && at.minus(STEADY).isAfter(steadySince);
        if (waiting >= IN_FLIGHT) {
            steadySince = at;
        }
        if (waiting == 0 || keepsUp) {
            behindSince = null;
            completeUntil = waiting == 0 ? at : at.minus(PAUSE);
        } else if (behindSince == null) {
            behindSince = at;
        }
        if (behindSince == null || ofFilings == null) {
            timeToGo.reset();
        } else {
            timeToGo.add(ofFilings, ofEvents, at);
        }
        lasting = behindSince != null && (waiting >= WORTH_A_NOTICE || at.isAfter(behindSince.plus(PAUSE)));
    }

    /** {@code sampled} is false where filings were sent after the last sample began. */
    PipelineStatus status(CatchUpProgress build, boolean sampled) {
        return new PipelineStatus(
                build,
                filings,
                events,
                build.caughtUp() && sampled && behindSince == null,
                lasting,
                build.caughtUp() ? completeUntil : null,
                timeToGo.estimate());
    }
}
