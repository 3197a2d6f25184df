package org.solvencywatch.monitor;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Rank;

/**
 * The version in force of one part of a period.
 *
 * @param value null where the version is a withdrawal, which is kept so that older versions stay out
 */
public record Version<T>(Rank rank, @Nullable T value) {

    static <T> @Nullable T valueOf(@Nullable Version<T> version) {
        return version == null ? null : version.value;
    }

    /** This version, or the stored one where it ranks higher or is the same. */
    Version<T> over(@Nullable Version<T> stored) {
        return stored == null || (rank.displaces(stored.rank) && !repeats(stored)) ? this : stored;
    }

    boolean repeats(@Nullable Version<T> stored) {
        return stored != null && rank.tiesWith(stored.rank) && Objects.equals(value, stored.value);
    }
}
