package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.wire.Topic;

/** Reads the counts of companies and their liabilities, by sector and over time. */
public record TotalsQuery(SqliteDatabase database) {
    /** The latest event of each section. */
    public List<ObjectNode> sectors() {
        return database.read(sql -> sql.list(
                "SELECT event FROM sectors ORDER BY section = 'UNKNOWN', section",
                row -> database.compressor.decompress(sql, Topic.SECTORS, row.getBytes(1))));
    }

    /** Every report of every company, from one snapshot. */
    public ReportTotals reports() {
        return new ReportTotals(database.read(sql -> sql.list(
                "SELECT period, next, assessed, section, verdict, companies, liabilities, suspect_liabilities FROM totals",
                row -> new ReportTotals.Group(
                        Period.ofOrdinal(row.getInt(1)),
                        row.getInt(2) == 0 ? null : Period.ofOrdinal(row.getInt(2)),
                        Period.ofOrdinal(row.getInt(3)),
                        row.getString(4),
                        WatchlistTable.verdict(row.getInt(5)),
                        new SectorTotals.Count(
                                row.getLong(6), new BigInteger(row.getString(7)), new BigInteger(row.getString(8)))))));
    }

    /** The periods that any company reported for, the latest first. */
    public List<Period> periods() {
        return database.read(sql -> sql.list(
                "SELECT DISTINCT period FROM totals ORDER BY period DESC", row -> Period.ofOrdinal(row.getInt(1))));
    }
}
