package org.solvencywatch.readmodel.query;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The times from {@code since} up to, but not including, {@code until}. A null leaves that end open. */
public record TimeSpan(@Nullable Instant since, @Nullable Instant until) {
    public static final TimeSpan ALL = new TimeSpan(null, null);

    public long firstMilli() {
        return since == null ? Long.MIN_VALUE : since.toEpochMilli();
    }

    public long endMilli() {
        return until == null ? Long.MAX_VALUE : until.toEpochMilli();
    }
}
