package org.solvencywatch.filing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a version stands among the versions of one statement.
 *
 * @param time epoch milliseconds: the filing date where {@code dated}, else the moment of arrival
 * @param replayed whether it was rejected once, and so comes after versions that arrived later than it did
 */
public record Rank(int revision, long time, boolean dated, boolean replayed) {
    /** Whether this version, coming after {@code stored}, takes its place. A tie goes to the later arrival. */
    public boolean displaces(Rank stored) {
        if (revision != stored.revision) {
            return revision > stored.revision;
        }
        if (replayed) {
            return time > stored.time || (time == stored.time && stored.replayed);
        }
        // Two undated versions go by their order, which stays true when the clocks that stamped them disagree.
        return (!dated && !stored.dated) || time >= stored.time;
    }

    /** Whether the filer numbered and dated the two alike. */
    public boolean tiesWith(Rank other) {
        return revision == other.revision && dated == other.dated && (!dated || time == other.time);
    }

    public @Nullable Instant filedAt() {
        return dated ? Instant.ofEpochMilli(time) : null;
    }
}
