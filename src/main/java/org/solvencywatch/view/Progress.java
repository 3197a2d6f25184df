package org.solvencywatch.view;

import org.jspecify.annotations.Nullable;

/**
 * How far the read model has got. The counts are of offsets, which include Kafka's own markers.
 *
 * @param caughtUp whether it holds all that was published by the time that it started
 * @param problem why it is not being fed; null where it is
 */
public record Progress(
        boolean caughtUp, long read, long waiting, @Nullable String problem) {
    private static final int FAR = 10_000;
    static final Progress STARTING = new Progress(false, 0, 0, "the read model is starting");

    /** Rounded down, and 100 only when it has caught up. */
    public int percent() {
        return caughtUp ? 100 : (int) Math.min(99, 100 * read / Math.max(1, read + waiting));
    }

    public boolean isFarBehind() {
        return waiting > FAR;
    }

    Progress stoppedBy(String cause) {
        return new Progress(caughtUp, read, waiting, cause);
    }
}
