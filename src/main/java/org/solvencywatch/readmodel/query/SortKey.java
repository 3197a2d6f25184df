package org.solvencywatch.readmodel.query;

import java.util.Locale;

/** What a list can be sorted by. Each list takes those that it has a column for. */
public enum SortKey {
    PRIORITY,
    LIABILITIES,
    EXPOSURE,
    WEIGHTED_EXPOSURE,
    ASSETS,
    PP,
    KP,
    KZ,
    SIGNALS,
    VERDICT,
    STANDING,
    PERIOD,
    LAST_FILED,
    TIME,
    OFFSET,
    COMPANIES,
    CRITICAL,
    SUPERCRITICAL,
    SHARE,
    NAME,
    CODE,
    SECTOR,
    KIND,
    REASON;

    /** Numbers, times and verdicts start with the greatest, and words with the first in the alphabet. */
    public SortOrder natural() {
        return new SortOrder(
                this,
                switch (this) {
                    case NAME, CODE, SECTOR, KIND, REASON -> false;
                    default -> true;
                });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
