package org.solvencywatch.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;

/** Which periods a company has on file, and what they hold, so that none is loaded only to be passed over. */
public final class PeriodIndex {
    public static final PeriodIndex EMPTY = new PeriodIndex(new int[0]);

    /** What a period can be looked up by. The bits are part of stored state. */
    enum Has {
        REPORT(1),
        NAME(2),
        KVED(4),
        /** A report that is more than facts. */
        STATEMENT(8);

        private final int bit;

        Has(int bit) {
            this.bit = bit;
        }
    }

    private static final int FLAG_BITS = 8;

    /** Ascending; a period's ordinal above its flags. */
    private final int[] entries;

    private PeriodIndex(int[] entries) {
        this.entries = entries;
    }

    public static PeriodIndex unpack(int[] packed) {
        return new PeriodIndex(packed.clone());
    }

    /** For an index that was stored before it told statements from facts. */
    public PeriodIndex withEveryReportAStatement() {
        return new PeriodIndex(Arrays.stream(entries)
                .map(entry -> (entry & Has.REPORT.bit) == 0 ? entry : entry | Has.STATEMENT.bit)
                .toArray());
    }

    public int[] packed() {
        return entries.clone();
    }

    PeriodIndex with(PeriodFile file) {
        int flags = !file.isLive()
                ? 0
                : Has.REPORT.bit
                        | (file.hasStatement() ? Has.STATEMENT.bit : 0)
                        | (Version.valueOf(file.name()) == null ? 0 : Has.NAME.bit)
                        | (Version.valueOf(file.kved()) == null ? 0 : Has.KVED.bit);
        int at = countBefore(file.period());
        int rest = contains(file.period()) ? at + 1 : at;
        int[] next = Arrays.copyOf(entries, at + 1 + entries.length - rest);
        next[at] = file.period().ordinal() << FLAG_BITS | flags;
        System.arraycopy(entries, rest, next, at + 1, entries.length - rest);
        return new PeriodIndex(next);
    }

    public boolean hasReport() {
        return latest(Has.REPORT, History.END) != null;
    }

    /** True of withdrawn periods too. */
    public boolean contains(Period period) {
        int at = countBefore(period);
        return at < entries.length && entries[at] >> FLAG_BITS == period.ordinal();
    }

    @Nullable
    Period latest(Has what, Period upTo) {
        for (int i = countBefore(upTo.plus(1)) - 1; i >= 0; i--) {
            if ((entries[i] & what.bit) != 0) {
                return Period.ofOrdinal(entries[i] >> FLAG_BITS);
            }
        }
        return null;
    }

    /**
     * The report that the company's own habit leads one to expect; null where it has filed no statement. It files by the
     * quarter if the year of its latest statement has an interim one.
     */
    @Nullable
    Period nextReport() {
        Period latest = latest(Has.STATEMENT, History.END);
        if (latest == null) {
            return null;
        }
        Period interim = latest.isAnnual() ? latest(Has.STATEMENT, latest.plus(-1)) : latest;
        return latest.plus(interim != null && interim.year() == latest.year() ? 1 : 4);
    }

    /** The periods with a report, from this one on. */
    List<Period> reportsFrom(Period first) {
        return Arrays.stream(entries, countBefore(first), entries.length)
                .filter(entry -> (entry & Has.REPORT.bit) != 0)
                .mapToObj(entry -> Period.ofOrdinal(entry >> FLAG_BITS))
                .toList();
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
