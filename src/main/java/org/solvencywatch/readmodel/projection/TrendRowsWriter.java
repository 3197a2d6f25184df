package org.solvencywatch.readmodel.projection;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Collects a batch's changes to the trend table, which stores differences from one period to the next. */
final class TrendRowsWriter {
    private record Key(int period, String section, Standing standing) {}

    private record Step(long reports, SectorTotals.Count count) {
        Step plus(Step other) {
            return new Step(reports + other.reports, count.plus(other.count));
        }
    }

    private static final Step NONE = new Step(0, SectorTotals.Count.ZERO);

    private final Map<Key, Step> steps = new HashMap<>();

    /** One company's periods, oldest first. */
    void add(Collection<WatchlistRow> periods) {
        move(periods, 1);
    }

    void remove(Collection<WatchlistRow> periods) {
        move(periods, -1);
    }

    private void move(Collection<WatchlistRow> periods, int sign) {
        WatchlistRow held = null;
        for (WatchlistRow next : periods) {
            if (held != null) {
                step(next.period(), held, 0, -sign);
            }
            held = held == null ? next : held.followedBy(next);
            step(next.period(), held, sign, sign);
        }
    }

    private void step(Period period, WatchlistRow company, int reports, int sign) {
        long owed = company.liabilities() == null ? 0 : Hryvnias.ofThousands(company.liabilities());
        steps.merge(
                new Key(period.ordinal(), company.section(), company.standing()),
                new Step(reports, new SectorTotals.Count(sign, BigInteger.valueOf(sign * owed))),
                Step::plus);
    }

    void write(SqlConnection sql) {
        steps.values().removeIf(NONE::equals);
        steps.forEach((key, step) -> {
            int standing = WatchlistTable.code(key.standing());
            Step sum = sql.first(
                            "SELECT reports, companies, liabilities FROM trend WHERE period = ? AND section = ? AND standing = ?",
                            row -> new Step(
                                    row.getLong(1),
                                    new SectorTotals.Count(row.getLong(2), new BigInteger(row.getString(3)))),
                            key.period(),
                            key.section(),
                            standing)
                    .orElse(NONE)
                    .plus(step);
            sql.run(
                    "REPLACE INTO trend VALUES (?, ?, ?, ?, ?, ?)",
                    key.period(),
                    key.section(),
                    standing,
                    sum.reports(),
                    sum.count().companies(),
                    sum.count().liabilities().toString());
        });
    }
}
