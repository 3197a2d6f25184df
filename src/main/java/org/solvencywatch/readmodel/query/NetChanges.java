package org.solvencywatch.readmodel.query;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.store.SignalBits;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Sums each company's events into its net change, and decides what of that is news. Arrays are by company number. */
final class NetChanges {
    private static final long UNSUPPORTED = SignalBits.of(Signals.ALL.stream()
            .filter(signal -> signal.evidence() == SignalEvidence.UNSUPPORTED)
            .map(Signal::code));
    private static final long OVERDUE = SignalBits.of(Stream.of(FilingDeadlines.FILING_OVERDUE.code()));
    private static final int EARLIER_PERIOD = WatchlistTable.code(Warning.Cause.LATE_FILING);

    static final byte NO_NEWS = '0';
    static final byte WORSENED = '1';
    static final byte IMPROVED = '2';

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

    NetChanges(int companies) {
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

    /** Two bytes a company, for SQL to look up: its kind of news if it is up to date, and if it is behind. */
    byte[] kindsOfNews(Set<InboxQuery.Extra> extras) {
        long wanted = wanted(extras);
        boolean history = extras.contains(InboxQuery.Extra.HISTORY);
        byte[] kinds = new byte[2 * events.length];
        for (int company = 0; company < events.length; company++) {
            kinds[2 * company] = kindOf(company, news(company, wanted, history, false));
            kinds[2 * company + 1] = kindOf(company, news(company, wanted, history, true));
        }
        return kinds;
    }

    /** Eight bytes a company that sort as the time of its last event does. */
    byte[] times() {
        ByteBuffer times = ByteBuffer.allocate(Long.BYTES * lastAt.length);
        times.asLongBuffer().put(lastAt);
        return times.array();
    }

    Instant lastEventAt() {
        return Instant.ofEpochMilli(Arrays.stream(lastAt).max().orElse(0));
    }

    /** For a company that has news. */
    NetChange of(int company, Set<InboxQuery.Extra> extras, boolean behind) {
        long news = news(company, wanted(extras), extras.contains(InboxQuery.Extra.HISTORY), behind);
        boolean moved = firstStanding[company] != lastStanding[company];
        return new NetChange(
                kindOf(company, news) == WORSENED ? NetChange.Direction.WORSENED : NetChange.Direction.IMPROVED,
                moved
                        ? new NetChange.StandingChange(
                                WatchlistTable.standing(firstStanding[company]),
                                WatchlistTable.standing(lastStanding[company]))
                        : null,
                SignalBits.codes(news & on[company]),
                SignalBits.codes(news & ~on[company]),
                events[company],
                Instant.ofEpochMilli(lastAt[company]),
                WatchlistTable.cause(moved ? alertCause[company] : warningCause[company]));
    }

    private static long wanted(Set<InboxQuery.Extra> extras) {
        return extras.contains(InboxQuery.Extra.UNSUPPORTED) ? -1 : ~UNSUPPORTED;
    }

    /** The signals whose change is news. */
    private long news(int company, long wanted, boolean history, boolean behind) {
        long changed = switched[company] & wanted;
        // The overdue warning also ends by lapsing, with the report still missing, so its end is no good news.
        changed &= on[company] | ~OVERDUE;
        if (history || firstStanding[company] != lastStanding[company]) {
            return changed;
        }
        return changed & (behind ? OVERDUE : current[company]);
    }

    private byte kindOf(int company, long news) {
        if (firstStanding[company] != lastStanding[company]) {
            return lastStanding[company] > firstStanding[company] ? WORSENED : IMPROVED;
        }
        return news == 0 ? NO_NEWS : (news & on[company]) != 0 ? WORSENED : IMPROVED;
    }
}
