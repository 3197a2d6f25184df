package org.solvencywatch.filing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a version stands among the versions of one statement.
 *
 * @param time epoch milliseconds: the filing date where {@code dated}, else the moment of arrival
 */
public record Rank(int revision, long time, boolean dated) {
    /** Whether this version, arriving after {@code stored}, takes its place. A tie goes to the later arrival. */
    public boolean displaces(Rank stored) {
        if (revision != stored.revision) {
            return revision > stored.revision;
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
