package org.solvencywatch.filing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of two versions of a statement is the newer.
 *
 * @param time epoch milliseconds: the filing date where {@code dated}, else the moment of arrival
 * @param replayed whether it was rejected once, and so reaches the monitor after versions that arrived later
 */
public record VersionRank(int revision, long time, boolean dated, boolean replayed) {
    /** Whether this version, processed after {@code stored}, replaces it. A tie goes to the later arrival. */
    public boolean replaces(VersionRank stored) {
        if (revision != stored.revision) {
            return revision > stored.revision;
        }
        if (replayed) {
            return time > stored.time || (time == stored.time && stored.replayed);
        }
        // Of two undated versions the later one processed wins, since their timestamps may be from different clocks.
        return (!dated && !stored.dated) || time >= stored.time;
    }

    /** Whether the filer gave both the same revision and date. */
    public boolean tiesWith(VersionRank other) {
        return revision == other.revision && dated == other.dated && (!dated || time == other.time);
    }

    public @Nullable Instant filedAt() {
        return dated ? Instant.ofEpochMilli(time) : null;
    }
}
