package org.solvencywatch.readmodel.query;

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
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.wire.Topic;

/** Reads the counts of companies and their liabilities, by sector and over time. */
public record TotalsQuery(SqliteDatabase database) {
    /** The totals as of one period, each company by its latest report up to then, and how many reported for it. */
    public record Quarter(Period period, long reports, Map<Standing, SectorTotals.Count> byStanding) {
        public SectorTotals.Count of(Standing standing) {
            return requireNonNull(byStanding.get(standing));
        }
    }

    /** The latest event of each section. */
    public List<ObjectNode> sectors() {
        return database.read(sql -> sql.list(
                "SELECT event FROM sectors ORDER BY section = 'UNKNOWN', section",
                row -> database.compressor.decompress(sql, Topic.SECTORS, row.getBytes(1))));
    }

    /** Each period that any company reported for, oldest first; of one section, or with null of all. */
    public List<Quarter> trend(@Nullable String section) {
        Map<Standing, SectorTotals.Count> running = new EnumMap<>(Standing.class);
        Stream.of(Standing.values()).forEach(standing -> running.put(standing, SectorTotals.Count.ZERO));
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
                                    WatchlistTable.standing(row.getInt(3)),
                                    new SectorTotals.Count(row.getLong(5), new BigInteger(row.getString(6))),
                                    SectorTotals.Count::plus);
                        }
                        quarters.put(period, new Quarter(period, reports, new EnumMap<>(running)));
                    });
            // A company that changes its section leaves the old one in a period that nobody there may have reported
            // for.
            quarters.keySet().retainAll(periods(sql));
            return List.copyOf(quarters.values());
        });
    }

    /** The periods that any company reported for, the latest first. */
    public List<Period> periods() {
        return database.read(TotalsQuery::periods);
    }

    private static List<Period> periods(SqlConnection sql) {
        return sql.list(
                "SELECT period FROM trend GROUP BY period HAVING sum(reports) > 0 ORDER BY period DESC",
                row -> Period.ofOrdinal(row.getInt(1)));
    }
}
