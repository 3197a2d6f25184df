package org.solvencywatch.readmodel.query;

import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SqliteDatabase;

/**
 * Gives a company's percentiles and rating within its section. A small group is read on request. A large one would
 * delay the page, so it is cached and refreshed in the background, and can be a little out of date.
 */
public final class PeerQuery {
    public static final int FEWEST = PeerGroup.FEWEST;
    private static final int LARGE = 1500;
    private static final int GROUPS_KEPT = 300;

    /**
     * One company's position among its peers.
     *
     * @param companies in the group, itself included
     * @param percentiles by ratio: the whole percent of the group's values that are lower
     */
    public record PeerPosition(
            Period period,
            String section,
            int companies,
            Instant countedAt,
            Map<String, Integer> percentiles,
            PeerRating.@Nullable Result levels,
            PeerRating.@Nullable Result growth) {}

    private final Map<PeerGroup.Key, PeerGroup> groups =
            Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<PeerGroup.Key, PeerGroup> eldest) {
                    return size() > GROUPS_KEPT;
                }
            });
    /** The groups that changed since they were last read. */
    private final Set<PeerGroup.Key> stale = Collections.synchronizedSet(new LinkedHashSet<>());
    /** Guards changes to the cache, and lets one large group be read at a time, which bounds the memory. */
    private final Object cacheLock = new Object();

    private final SqliteDatabase database;
    private final Rules rules;
    private final Clock clock;

    public PeerQuery(SqliteDatabase database, Rules rules, Clock clock) {
        this.database = database;
        this.rules = rules;
        this.clock = clock;
    }

    /** Empty where the company has no report for the period. */
    public Optional<PeerPosition> place(CompanyId company, Period period) {
        @SuppressWarnings("ArrayRecordComponent") // Never compared.
        record Own(PeerGroup.Key key, byte[] ratios, byte[] profile) {}
        return database.read(sql -> sql.first(
                        "SELECT section, ratios, profile FROM assessments WHERE company = ? AND period = ?",
                        row -> new Own(new PeerGroup.Key(period, row.getString(1)), row.getBytes(2), row.getBytes(3)),
                        company.value(),
                        period.ordinal()))
                .map(own -> group(own.key()).place(own.key(), own.ratios(), own.profile()));
    }

    private PeerGroup group(PeerGroup.Key key) {
        PeerGroup known = groups.get(key);
        if (known != null) {
            return known;
        }
        if (!isLarge(key)) {
            return database.read(sql -> new PeerGroup(sql, key, rules, clock.instant()));
        }
        synchronized (cacheLock) {
            PeerGroup meanwhile = groups.get(key);
            return meanwhile != null ? meanwhile : keep(key);
        }
    }

    private PeerGroup keep(PeerGroup.Key key) {
        // Before the read, so that a change during it marks the group stale again.
        stale.remove(key);
        try {
            PeerGroup group = database.read(sql -> new PeerGroup(sql, key, rules, clock.instant()));
            groups.put(key, group);
            return group;
        } catch (RuntimeException e) {
            stale.add(key);
            throw e;
        }
    }

    private boolean isLarge(PeerGroup.Key key) {
        return database.read(sql -> sql.count(
                        "(SELECT 1 FROM assessments WHERE period = ? AND section = ? LIMIT ?)",
                        key.period().ordinal(),
                        key.section(),
                        LARGE))
                == LARGE;
    }

    public void changed(Collection<PeerGroup.Key> keys) {
        stale.addAll(keys);
    }

    /** Empties the cache, and marks the large groups of the latest periods for a refresh. */
    public void reset() {
        synchronized (cacheLock) {
            groups.clear();
            stale.clear();
        }
        changed(database.read(sql -> sql.list(
                "SELECT period, section FROM assessments GROUP BY period, section HAVING count(*) >= ? ORDER BY period DESC, count(*) DESC LIMIT ?",
                row -> new PeerGroup.Key(Period.ofOrdinal(row.getInt(1)), row.getString(2)),
                LARGE,
                GROUPS_KEPT / 2)));
    }

    /** Refreshes the stale groups, the latest periods first. Returns false if there were none. */
    public boolean refresh() {
        List<PeerGroup.Key> behind = List.copyOf(stale).stream()
                .sorted(Comparator.comparing(PeerGroup.Key::period).reversed())
                .toList();
        behind.stream()
                .takeWhile(key -> !Thread.currentThread().isInterrupted())
                .forEach(this::refresh);
        return !behind.isEmpty();
    }

    private void refresh(PeerGroup.Key key) {
        synchronized (cacheLock) {
            stale.remove(key);
            if (isLarge(key)) {
                keep(key);
            } else {
                groups.remove(key);
            }
        }
    }
}
