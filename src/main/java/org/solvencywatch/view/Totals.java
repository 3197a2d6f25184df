package org.solvencywatch.view;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.wire.Topic;

/** Companies and their liabilities, by sector and over time. */
public final class Totals {
    /**
     * The totals as of one period, each company by its latest report up to then.
     *
     * @param reports how many companies reported for this very period
     */
    public record Quarter(Period period, long reports, Map<Standing, Tally.Count> byStanding) {
        public Tally.Count of(Standing standing) {
            return requireNonNull(byStanding.get(standing));
        }
    }

    private final Database database;

    Totals(Database database) {
        this.database = database;
    }

    /** The latest event of each section. */
    public List<ObjectNode> sectors() {
        return database.read(sql -> sql.list(
                "SELECT event FROM sectors ORDER BY section = 'UNKNOWN', section",
                row -> database.packing.unpack(sql, Topic.SECTORS, row.getBytes(1))));
    }

    /** Each period that any company reported for, oldest first; of one section, or with null of all. */
    public List<Quarter> trend(@Nullable String section) {
        Map<Standing, Tally.Count> running = new EnumMap<>(Standing.class);
        Stream.of(Standing.values()).forEach(standing -> running.put(standing, Tally.Count.ZERO));
        NavigableMap<Period, Quarter> quarters = new TreeMap<>();
        return database.read(sql -> {
            sql.each(
                    "SELECT period, section, standing, reports, companies, liabilities FROM trend ORDER BY period",
                    row -> {
                        Period period = Period.ofOrdinal(row.getInt(1));
                        long reports = quarters.containsKey(period)
                                ? quarters.get(period).reports()
                                : 0;
                        if (section == null || section.equals(row.getString(2))) {
                            reports += row.getLong(4);
                            running.merge(
                                    Listings.standing(row.getInt(3)),
                                    new Tally.Count(row.getLong(5), new BigInteger(row.getString(6))),
                                    Tally.Count::plus);
                        }
                        quarters.put(period, new Quarter(period, reports, new EnumMap<>(running)));
                    });
            // A company that changes its section leaves the old one in a period that nobody there may have reported
            // for.
            quarters.keySet().retainAll(periods(sql));
            return List.copyOf(quarters.values());
        });
    }

    /** Those that any company reported for, the latest first. */
    public List<Period> periods() {
        return database.read(Totals::periods);
    }

    private static List<Period> periods(Sql sql) {
        return sql.list(
                "SELECT period FROM trend GROUP BY period HAVING sum(reports) > 0 ORDER BY period DESC",
                row -> Period.ofOrdinal(row.getInt(1)));
    }
}
