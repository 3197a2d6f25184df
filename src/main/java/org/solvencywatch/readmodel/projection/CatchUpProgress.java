package org.solvencywatch.readmodel.projection;

import org.jspecify.annotations.Nullable;

/**
 * How far the read model has consumed its topics. The counts are offsets, which include transaction markers.
 *
 * @param caughtUp whether it holds everything that was published before it started
 * @param problem why it is not consuming; null where it is
 */
public record CatchUpProgress(
        boolean caughtUp, long read, long waiting, @Nullable String problem) {
    private static final int FAR = 10_000;
    static final CatchUpProgress STARTING = new CatchUpProgress(false, 0, 0, "the read model is starting");

    /** Rounded down, and 100 only when it has caught up. */
    public int percent() {
        return caughtUp ? 100 : (int) Math.min(99, 100 * read / Math.max(1, read + waiting));
    }

    public boolean isFarBehind() {
        return waiting > FAR;
    }

    CatchUpProgress stoppedBy(String cause) {
        return new CatchUpProgress(caughtUp, read, waiting, cause);
    }
}
