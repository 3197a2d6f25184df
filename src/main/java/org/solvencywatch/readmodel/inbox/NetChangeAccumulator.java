package org.solvencywatch.readmodel.inbox;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.store.SignalBits;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Sums each company's events into its net change, and decides what of that is news. Arrays are by company number. */
final class NetChangeAccumulator {
    private static final long UNSUPPORTED = SignalBits.of(Signals.ALL.stream()
            .filter(signal -> signal.evidence() == SignalEvidence.UNSUPPORTED)
            .map(Signal::code));
    private static final long OVERDUE = SignalBits.of(Stream.of(FilingDeadlines.FILING_OVERDUE.code()));
    private static final int EARLIER_PERIOD = WatchlistTable.code(Warning.Cause.LATE_FILING);

    /** The signals that can be news. */
    private final long wanted;

    private final boolean history;

    private final int[] events;
    private final long[] lastAt;
    private final boolean[] alerted;
    private final byte[] firstStanding;
    private final byte[] lastStanding;
    private final byte[] alertCause;
    private final byte[] warningCause;

    /** The signals that were switched an odd number of times. */
    private final long[] switched;

    /** Those whose last switch raised them. */
    private final long[] on;

    /** Those that were switched by something other than a report for an earlier period. */
    private final long[] current;

    NetChangeAccumulator(int companies, Set<InboxQuery.Extra> extras) {
        wanted = extras.contains(InboxQuery.Extra.UNSUPPORTED) ? -1 : ~UNSUPPORTED;
        history = extras.contains(InboxQuery.Extra.HISTORY);
        events = new int[companies];
        lastAt = new long[companies];
        alerted = new boolean[companies];
        firstStanding = new byte[companies];
        lastStanding = new byte[companies];
        alertCause = new byte[companies];
        warningCause = new byte[companies];
        switched = new long[companies];
        on = new long[companies];
        current = new long[companies];
    }

    void addAlert(long at, int company, int cause, long previous, long standing) {
        if (previous == WatchlistTable.NO_CODE || standing == WatchlistTable.NO_CODE) {
            return;
        }
        count(at, company);
        if (!alerted[company]) {
            alerted[company] = true;
            firstStanding[company] = (byte) previous;
        }
        lastStanding[company] = (byte) standing;
        alertCause[company] = (byte) cause;
    }

    void addWarning(long at, int company, int cause, long cleared, long raised) {
        count(at, company);
        switched[company] ^= raised | cleared;
        on[company] = (on[company] | raised) & ~cleared;
        current[company] |= cause == EARLIER_PERIOD ? 0 : raised | cleared;
        warningCause[company] = (byte) cause;
    }

    private void count(long at, int company) {
        events[company]++;
        lastAt[company] = Math.max(lastAt[company], at);
    }

    Instant lastEventAt() {
        return Instant.ofEpochMilli(Arrays.stream(lastAt).max().orElse(0));
    }

    long lastEventAt(int company) {
        return lastAt[company];
    }

    /** Null where the company has no news. */
    NetChange.@Nullable Direction directionOf(int company, boolean behind) {
        if (company >= events.length) {
            return null;
        }
        if (hasMoved(company)) {
            return lastStanding[company] > firstStanding[company]
                    ? NetChange.Direction.WORSENED
                    : NetChange.Direction.IMPROVED;
        }
        long news = news(company, behind);
        return news == 0
                ? null
                : (news & on[company]) != 0 ? NetChange.Direction.WORSENED : NetChange.Direction.IMPROVED;
    }

    /** For a company that has news. */
    NetChange of(int company, boolean behind) {
        long news = news(company, behind);
        return new NetChange(
                requireNonNull(directionOf(company, behind)),
                hasMoved(company)
                        ? new NetChange.StandingChange(
                                WatchlistTable.standing(firstStanding[company]),
                                WatchlistTable.standing(lastStanding[company]))
                        : null,
                SignalBits.codes(news & on[company]),
                SignalBits.codes(news & ~on[company]),
                events[company],
                Instant.ofEpochMilli(lastAt[company]),
                WatchlistTable.cause(hasMoved(company) ? alertCause[company] : warningCause[company]));
    }

    private boolean hasMoved(int company) {
        return firstStanding[company] != lastStanding[company];
    }

    /** The signals whose change is news. */
    private long news(int company, boolean behind) {
        // The overdue warning also ends by lapsing, with the report still missing, so its end is no good news.
        long changed = switched[company] & wanted & (on[company] | ~OVERDUE);
        return history || hasMoved(company) ? changed : changed & (behind ? OVERDUE : current[company]);
    }
}
