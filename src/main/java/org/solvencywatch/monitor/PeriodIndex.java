package org.solvencywatch.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;

/** Which periods a company has stored and what each holds, so that a search needs to load none of them. */
public final class PeriodIndex {
    public static final PeriodIndex EMPTY = new PeriodIndex(new int[0]);

    /** What a period can be looked up by. The bits are part of stored state. */
    enum Flag {
        REPORT(1),
        NAME(2),
        KVED(4),
        /** The report has at least one statement, not only facts. */
        STATEMENT(8);

        private final int bit;

        Flag(int bit) {
            this.bit = bit;
        }
    }

    private static final int FLAG_BITS = 8;

    /** Sorted. Each entry packs a period's ordinal into the high bits and its flags into the low eight. */
    private final int[] entries;

    private PeriodIndex(int[] entries) {
        this.entries = entries;
    }

    public static PeriodIndex unpack(int[] packed) {
        return new PeriodIndex(packed.clone());
    }

    /** Upgrades an index of state format 1, which had no STATEMENT flag. */
    public PeriodIndex withEveryReportAStatement() {
        return new PeriodIndex(Arrays.stream(entries)
                .map(entry -> (entry & Flag.REPORT.bit) == 0 ? entry : entry | Flag.STATEMENT.bit)
                .toArray());
    }

    public int[] packed() {
        return entries.clone();
    }

    PeriodIndex with(StoredPeriod stored) {
        int flags = !stored.hasReport()
                ? 0
                : Flag.REPORT.bit
                        | (stored.hasStatement() ? Flag.STATEMENT.bit : 0)
                        | (Versioned.valueOf(stored.name()) == null ? 0 : Flag.NAME.bit)
                        | (Versioned.valueOf(stored.kved()) == null ? 0 : Flag.KVED.bit);
        int at = countBefore(stored.period());
        int rest = contains(stored.period()) ? at + 1 : at;
        int[] next = Arrays.copyOf(entries, at + 1 + entries.length - rest);
        next[at] = stored.period().ordinal() << FLAG_BITS | flags;
        System.arraycopy(entries, rest, next, at + 1, entries.length - rest);
        return new PeriodIndex(next);
    }

    public boolean hasReport() {
        return latest(Flag.REPORT, FilingHistory.END) != null;
    }

    /** True of withdrawn periods too. */
    public boolean contains(Period period) {
        int at = countBefore(period);
        return at < entries.length && entries[at] >> FLAG_BITS == period.ordinal();
    }

    @Nullable
    Period latest(Flag what, Period upTo) {
        for (int i = countBefore(upTo.plus(1)) - 1; i >= 0; i--) {
            if ((entries[i] & what.bit) != 0) {
                return Period.ofOrdinal(entries[i] >> FLAG_BITS);
            }
        }
        return null;
    }

    /**
     * The period of the next report expected; null where the company has filed no statement. It counts as a quarterly
     * filer if the year of its latest statement has an interim one.
     */
    @Nullable
    Period nextReport() {
        Period latest = latest(Flag.STATEMENT, FilingHistory.END);
        if (latest == null) {
            return null;
        }
        Period interim = latest.isAnnual() ? latest(Flag.STATEMENT, latest.plus(-1)) : latest;
        return latest.plus(interim != null && interim.year() == latest.year() ? 1 : 4);
    }

    /** The periods with a report, from this one on. */
    List<Period> reportsFrom(Period first) {
        List<Period> periods = new ArrayList<>();
        for (int i = countBefore(first); i < entries.length; i++) {
            if ((entries[i] & Flag.REPORT.bit) != 0) {
                periods.add(Period.ofOrdinal(entries[i] >> FLAG_BITS));
            }
        }
        return periods;
    }

    public int countBefore(Period period) {
        int at = Arrays.binarySearch(entries, period.ordinal() << FLAG_BITS);
        return at < 0 ? -at - 1 : at;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodIndex that && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }
}
