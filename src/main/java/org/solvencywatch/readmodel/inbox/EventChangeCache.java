package org.solvencywatch.readmodel.inbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solvencywatch.readmodel.query.TimeSpan;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;

/**
 * What each alert and warning changed, kept in memory at 32 bytes an event. The inbox sums a million of them in
 * milliseconds here, where SQLite would take seconds.
 */
public final class EventChangeCache {
    private static final int BLOCK = 1 << 14;
    private static final int SPANS_KEPT = 3;

    /** Takes one event. For an alert, {@code from} and {@code to} are standings; for a warning, cleared and raised signals. */
    interface Visitor {
        void take(long at, int company, int cause, long from, long to);
    }

    private final EventArrays alerts = new EventArrays("previous, standing FROM alerts");
    private final EventArrays warnings = new EventArrays("cleared, raised FROM warnings");

    /** A live page asks for the same span every two seconds. The least recently used is first. */
    private final Map<List<Object>, NetChangeAccumulator> recent = new LinkedHashMap<>(16, 0.75f, true);

    private final SqliteDatabase database;
    private int rebuilds;
    private int companies;

    public EventChangeCache(SqliteDatabase database) {
        this.database = database;
    }

    /** Reads the events that it lacks, so that the next request need not. */
    public synchronized void refresh() {
        database.visit(this::catchUp);
    }

    /** The net change of each company over the span. */
    synchronized NetChangeAccumulator over(TimeSpan span, Set<InboxQuery.Extra> extras) {
        refresh();
        List<Object> key = List.of(span, extras, rebuilds, alerts.size, warnings.size);
        NetChangeAccumulator changes = recent.get(key);
        if (changes == null) {
            changes = new NetChangeAccumulator(companies, extras);
            alerts.visit(span, changes::addAlert);
            warnings.visit(span, changes::addWarning);
            recent.put(key, changes);
            if (recent.size() > SPANS_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return changes;
    }

    private void catchUp(SqlConnection sql) {
        if (rebuilds != database.rebuilds()) {
            rebuilds = database.rebuilds();
            alerts.clear();
            warnings.clear();
        }
        companies = Math.max(companies, Math.max(alerts.load(sql), warnings.load(sql)) + 1);
    }

    /** The events of one table, in the order of their rowids, in blocks so that growing copies nothing. */
    private static final class EventArrays {
        private static final int LONGS = 4;

        private final List<long[]> blocks = new ArrayList<>();
        private final String columns;
        private int size;
        private long lastRowid;
        private int highestCompany;

        EventArrays(String columns) {
            this.columns = columns;
        }

        /** Returns the highest company number so far. */
        int load(SqlConnection sql) {
            sql.each(
                    "SELECT rowid, at, number, cause, " + columns + " WHERE rowid > ? ORDER BY rowid",
                    row -> {
                        if (size / BLOCK == blocks.size()) {
                            blocks.add(new long[BLOCK * LONGS]);
                        }
                        long[] block = blocks.get(size / BLOCK);
                        int place = size % BLOCK * LONGS;
                        int company = row.getInt(3);
                        block[place] = row.getLong(2);
                        block[place + 1] = (long) company << Integer.SIZE | Integer.toUnsignedLong(row.getInt(4));
                        block[place + 2] = row.getLong(5);
                        block[place + 3] = row.getLong(6);
                        highestCompany = Math.max(highestCompany, company);
                        lastRowid = row.getLong(1);
                        size++;
                    },
                    lastRowid);
            return highestCompany;
        }

        void visit(TimeSpan span, Visitor visitor) {
            long first = span.firstMilli();
            long end = span.endMilli();
            for (int i = 0; i < size; i++) {
                long[] block = blocks.get(i / BLOCK);
                int place = i % BLOCK * LONGS;
                if (block[place] >= first && block[place] < end) {
                    long companyAndCause = block[place + 1];
                    visitor.take(
                            block[place],
                            (int) (companyAndCause >> Integer.SIZE),
                            (int) companyAndCause,
                            block[place + 2],
                            block[place + 3]);
                }
            }
        }

        void clear() {
            blocks.clear();
            size = 0;
            lastRowid = 0;
        }
    }
}
