package org.solvencywatch.web.filings;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.VersionRank;

/**
 * The revision and date that the console gives a filing so that it wins.
 *
 * @param filedAt null for an undated filing, which ranks by its arrival
 */
public record FilingVersion(int revision, @Nullable Instant filedAt) {
    /** How far the broker's clock, which dates an arrival, may be behind the console's. */
    private static final Duration SKEW = Duration.ofMinutes(5);

    /** The highest revision and the latest date that a filing can have. */
    static final FilingVersion HIGHEST = new FilingVersion(Integer.MAX_VALUE, Instant.parse("9999-01-01T00:00:00Z"));

    /**
     * The lowest version that replaces all of these if it is sent now. Where it can, it keeps their revision and wins
     * as the later arrival, so that the filer's own next correction still outranks it.
     */
    public static FilingVersion above(List<VersionRank> ranks, Instant now) {
        int top = ranks.stream().mapToInt(VersionRank::revision).max().orElse(0);
        Instant latest = ranks.stream()
                .filter(rank -> rank.revision() == top && rank.dated())
                .map(rank -> Instant.ofEpochMilli(rank.time()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        if (latest.isBefore(now.minus(SKEW))) {
            return new FilingVersion(top, null);
        }
        return top < Integer.MAX_VALUE
                ? new FilingVersion(top + 1, null)
                : new FilingVersion(top, Collections.max(List.of(latest, now.plus(SKEW))));
    }

    /** The next to try against a version whose rank is not known. */
    FilingVersion tenfold() {
        return revision > Integer.MAX_VALUE / 10 ? HIGHEST : new FilingVersion(10 * Math.max(1, revision), null);
    }

    /** The filing at this version, unless its own revision is higher. */
    public RawFiling raise(RawFiling filing) {
        return filing.revision() > revision
                ? filing
                : new RawFiling(
                        filing.companyId(),
                        filing.year(),
                        filing.quarter(),
                        filing.companyName(),
                        filing.kved(),
                        revision,
                        filedAt,
                        filing.withdrawn(),
                        filing.statements(),
                        filing.facts());
    }
}
