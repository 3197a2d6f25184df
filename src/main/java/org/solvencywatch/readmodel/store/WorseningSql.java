package org.solvencywatch.readmodel.store;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Worsening;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Warning;

/** Finds the alerts and warnings that made a company worse, and keeps the sequence of the last of each in its row. */
public final class WorseningSql {
    private static final String ALERT = "standing > previous AND previous <> " + WatchlistTable.NO_CODE;
    private static final long SIGNALS = SignalBits.of(Worsening.SIGNALS.stream());

    /** A report for an earlier period adds history, and no news. */
    private static final String WARNING =
            "raised & " + SIGNALS + " AND cause <> " + WatchlistTable.code(Warning.Cause.LATE_FILING);

    static final String LAYOUT = ALERT + WARNING;

    /** The highest rowids of the two tables; zero where one is empty. */
    public record LastRows(long alert, long warning) {}

    private WorseningSql() {}

    public static LastRows lastRows(SqlConnection sql) {
        return sql.first(
                        "SELECT (SELECT max(rowid) FROM alerts), (SELECT max(rowid) FROM warnings)",
                        row -> new LastRows(row.getLong(1), row.getLong(2)))
                .orElseThrow();
    }

    /** Marks the companies that the later rows made worse. */
    public static void markAfter(SqlConnection sql, LastRows last) {
        mark(sql, "worse_alert", "alerts", ALERT, last.alert());
        mark(sql, "worse_warning", "warnings", WARNING, last.warning());
    }

    private static void mark(SqlConnection sql, String column, String table, String worse, long after) {
        // SQLite takes the sequence from the row that has the maximum.
        sql.run(
                "UPDATE companies SET " + column + " = e.sequence, " + CompanyTable.NEXT_VERSION
                        + " FROM (SELECT number, sequence, max(rowid) FROM " + table + " WHERE rowid > ? AND " + worse
                        + " GROUP BY number) e WHERE companies.number = e.number",
                after);
    }

    /** Oldest first. */
    public static List<Worsening> of(SqlConnection sql, CompanyId company) {
        List<Worsening> alerts = sql.list(
                "SELECT at, sequence, period, standing FROM alerts WHERE company = ? AND " + ALERT
                        + " ORDER BY sequence",
                row -> new Worsening(
                        Instant.ofEpochMilli(row.getLong(1)),
                        new WorseningMark(row.getLong(2), 0),
                        period(row.getInt(3)),
                        WatchlistTable.standing(row.getInt(4)),
                        List.of()),
                company.value());
        List<Worsening> warnings = sql.list(
                "SELECT at, sequence, period, raised FROM warnings WHERE company = ? AND " + WARNING
                        + " ORDER BY sequence",
                row -> new Worsening(
                        Instant.ofEpochMilli(row.getLong(1)),
                        new WorseningMark(0, row.getLong(2)),
                        period(row.getInt(3)),
                        null,
                        SignalBits.codes(row.getLong(4) & SIGNALS)),
                company.value());
        // An alert gets a second's lead: it says more than the warning that the same filing brought.
        return Stream.concat(alerts.stream(), warnings.stream())
                .sorted(Comparator.comparingLong(
                        each -> each.at().toEpochMilli() - (each.standing() == null ? 0 : 1000)))
                .toList();
    }

    private static @Nullable Period period(int ordinal) {
        return ordinal == 0 ? null : Period.ofOrdinal(ordinal);
    }
}
