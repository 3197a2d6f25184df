package org.solvencywatch.readmodel.projection;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Estimates how long the waiting work will take to reach the console, from the recent pace. */
final class TimeToGoEstimator {
    private static final Duration LONGEST_SPAN = Duration.ofMinutes(1);
    /** Offsets advance in steps, at commits, so a shorter span gives no pace. */
    private static final Duration SHORTEST_SPAN = Duration.ofSeconds(5);

    private record Sample(BacklogHistory.Stage filings, BacklogHistory.Stage events, Instant at) {}

    private final Deque<Sample> samples = new ArrayDeque<>();
    private Instant began = Instant.EPOCH;

    /** Takes a sample in which work waits. */
    void add(BacklogHistory.Stage filings, BacklogHistory.Stage events, Instant at) {
        if (samples.isEmpty()) {
            began = at;
        }
        samples.addLast(new Sample(filings, events, at));
        // A load starts slowly, while its files are read and its code is compiled, so its start soon ceases to count.
        Duration span = Collections.min(
                List.of(LONGEST_SPAN, Duration.between(began, at).dividedBy(6).plus(SHORTEST_SPAN)));
        while (samples.getFirst().at().isBefore(at.minus(span))) {
            samples.removeFirst();
        }
    }

    /** Forgets the pace, which an idle time would distort. */
    void reset() {
        samples.clear();
    }

    /** Rounded up to seconds. Null while the pace is not known, filings come faster than they go, or a stage stands still. */
    @Nullable
    Duration estimate() {
        if (samples.isEmpty()) {
            return null;
        }
        Sample first = samples.getFirst();
        Sample last = samples.getLast();
        Duration span = Duration.between(first.at(), last.at());
        if (span.compareTo(SHORTEST_SPAN) < 0
                || last.filings().waiting() > first.filings().waiting()) {
            return null;
        }
        long eventsRead = last.events().processed() - first.events().processed();
        long eventsPublished =
                eventsRead + last.events().waiting() - first.events().waiting();
        double spansToAssess = spansFor(
                (double) last.filings().waiting(),
                last.filings().processed() - first.filings().processed());
        // The stages work side by side, and the console has also to read what the waiting filings will give.
        double spansToRead =
                spansFor((double) last.events().waiting() + spansToAssess * (double) eventsPublished, eventsRead);
        double seconds = Math.max(spansToAssess, spansToRead) * (double) span.toMillis() / 1000;
        return Double.isFinite(seconds) ? Duration.ofSeconds((long) Math.ceil(seconds)) : null;
    }

    private static double spansFor(double work, long donePerSpan) {
        return work == 0 ? 0 : work / (double) Math.max(0, donePerSpan);
    }
}
