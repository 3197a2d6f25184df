package org.solvencywatch.readmodel.projection;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Collects a batch's changes to the {@code totals} table, and writes them. */
final class TotalsRowsWriter {
    private static final String KEY = " WHERE next = ? AND period = ? AND assessed = ? AND section = ? AND verdict = ?";

    /** By the values of the table's primary key. */
    private final Map<List<Object>, SectorTotals.Count> changes = new HashMap<>();

    /** One company's periods, oldest first. */
    void add(Collection<WatchlistRow> periods) {
        count(List.copyOf(periods), 1);
    }

    void remove(Collection<WatchlistRow> periods) {
        count(List.copyOf(periods), -1);
    }

    private void count(List<WatchlistRow> periods, int sign) {
        for (ReportTotals.Group group : ReportTotals.Group.ofCompany(periods)) {
            changes.merge(
                    List.of(
                            group.next() == null ? 0 : group.next().ordinal(),
                            group.period().ordinal(),
                            group.assessed().ordinal(),
                            group.section(),
                            WatchlistTable.code(group.verdict())),
                    sign > 0 ? group.count() : group.count().negated(),
                    SectorTotals.Count::plus);
        }
    }

    void write(SqlConnection sql) {
        changes.values().removeIf(SectorTotals.Count.ZERO::equals);
        changes.forEach((key, change) -> {
            SectorTotals.Count sum = sql.first(
                            "SELECT companies, liabilities, suspect_liabilities FROM totals" + KEY,
                            row -> new SectorTotals.Count(
                                    row.getLong(1), new BigInteger(row.getString(2)), new BigInteger(row.getString(3))),
                            key.toArray())
                    .orElse(SectorTotals.Count.ZERO)
                    .plus(change);
            if (sum.companies() == 0) {
                sql.run("DELETE FROM totals" + KEY, key.toArray());
            } else {
                sql.run(
                        "REPLACE INTO totals VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        Stream.concat(
                                        key.stream(),
                                        Stream.of(
                                                sum.companies(),
                                                sum.liabilities().toString(),
                                                sum.suspectLiabilities().toString()))
                                .toArray());
            }
        });
    }
}
