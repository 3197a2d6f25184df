package org.solvencywatch.monitor;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.VersionRank;

/** The winning version of one part of a period. A null value is a withdrawal, kept so that older ones stay out. */
public record Versioned<T>(VersionRank rank, @Nullable T value) {

    static <T> @Nullable T valueOf(@Nullable Versioned<T> version) {
        return version == null ? null : version.value;
    }

    /** This version, or the stored one where it ranks higher or is the same. */
    Versioned<T> orHigher(@Nullable Versioned<T> stored) {
        return stored == null || (rank.replaces(stored.rank) && !isSameAs(stored)) ? this : stored;
    }

    boolean isSameAs(@Nullable Versioned<T> stored) {
        return stored != null && rank.tiesWith(stored.rank) && Objects.equals(value, stored.value);
    }
}
