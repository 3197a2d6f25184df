package org.solvencywatch.view;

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
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/**
 * Places a company among those of its section. A small group is read when it is asked for. A large one would keep a
 * page waiting, so it is read in the background, and can be a little behind.
 */
public final class Peers {
    public static final int FEWEST = PeerGroup.FEWEST;
    private static final int LARGE = 1500;
    private static final int GROUPS_KEPT = 300;

    /**
     * One company's place.
     *
     * @param companies in the group, itself included
     * @param percentiles by ratio: the whole percent of the group's values that are lower
     */
    public record Placing(
            Period period,
            String section,
            int companies,
            Instant countedAt,
            Map<String, Integer> percentiles,
            Rating.@Nullable Result levels,
            Rating.@Nullable Result growth) {}

    private final Map<PeerGroup.Key, PeerGroup> groups =
            Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<PeerGroup.Key, PeerGroup> eldest) {
                    return size() > GROUPS_KEPT;
                }
            });
    /** Those that changed since they were last looked at. */
    private final Set<PeerGroup.Key> stale = Collections.synchronizedSet(new LinkedHashSet<>());
    /** Held to change the groups that are kept. Two read at once would also double the memory that it takes. */
    private final Object readingLarge = new Object();

    private final Database database;
    private final Rules rules;

    Peers(Database database, Rules rules) {
        this.database = database;
        this.rules = rules;
    }

    /** Empty where the company has no report for the period. */
    public Optional<Placing> place(CompanyId company, Period period) {
        @SuppressWarnings("ArrayRecordComponent") // Never compared.
        record Own(PeerGroup.Key key, byte[] ratios, byte[] profile) {}
        return database.read(sql -> sql.first(
                        "SELECT section, ratios, profile FROM figures WHERE company = ? AND period = ?",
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
            return database.read(sql -> new PeerGroup(sql, key, rules));
        }
        synchronized (readingLarge) {
            PeerGroup meanwhile = groups.get(key);
            return meanwhile != null ? meanwhile : keep(key);
        }
    }

    private PeerGroup keep(PeerGroup.Key key) {
        // Before the reading, so that a change during it is not lost.
        stale.remove(key);
        try {
            PeerGroup group = database.read(sql -> new PeerGroup(sql, key, rules));
            groups.put(key, group);
            return group;
        } catch (RuntimeException e) {
            stale.add(key);
            throw e;
        }
    }

    private boolean isLarge(PeerGroup.Key key) {
        return database.read(sql -> sql.count(
                        "(SELECT 1 FROM figures WHERE period = ? AND section = ? LIMIT ?)",
                        key.period().ordinal(),
                        key.section(),
                        LARGE))
                == LARGE;
    }

    void changed(Collection<PeerGroup.Key> keys) {
        stale.addAll(keys);
    }

    /** Forgets all, and lines up the large groups of the latest periods. */
    void reset() {
        synchronized (readingLarge) {
            groups.clear();
            stale.clear();
        }
        changed(database.read(sql -> sql.list(
                "SELECT period, section FROM figures GROUP BY period, section HAVING count(*) >= ? ORDER BY period DESC, count(*) DESC LIMIT ?",
                row -> new PeerGroup.Key(Period.ofOrdinal(row.getInt(1)), row.getString(2)),
                LARGE,
                GROUPS_KEPT / 2)));
    }

    /** Brings the groups that are behind up to date, the latest periods first. Returns false where none was. */
    boolean refresh() {
        List<PeerGroup.Key> behind = List.copyOf(stale).stream()
                .sorted(Comparator.comparing(PeerGroup.Key::period).reversed())
                .toList();
        behind.stream()
                .takeWhile(key -> !Thread.currentThread().isInterrupted())
                .forEach(this::refresh);
        return !behind.isEmpty();
    }

    private void refresh(PeerGroup.Key key) {
        synchronized (readingLarge) {
            stale.remove(key);
            if (isLarge(key)) {
                keep(key);
            } else {
                groups.remove(key);
            }
        }
    }
}
