package org.solvencywatch.readmodel.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Warning;

/** Reads and writes the {@code listings} table: a row for each company and period, and one for its present state. */
@SuppressWarnings("EnumOrdinal") // The enums' order is part of LAYOUT, so a change rebuilds the file.
public final class WatchlistTable {
    public static final int NOW = 0;

    /** The code of an enum constant that only a newer release knows. */
    public static final int NO_CODE = -1;

    private static final String COLUMNS =
            "company, name, kved, period, filed, level, verdict, priority, priority_12m, pp, kp, kz, assets, liabilities, sales, suspect_unit, signals, debt_relief, new_equity";
    private static final String PUT = "REPLACE INTO listings (scope, number, section, standing, size, search, "
            + COLUMNS + ") VALUES (?" + ", ?".repeat(24) + ")";
    static final String LAYOUT = Arrays.deepToString(new Object[] {
        Standing.values(), Level.values(), SummaryVerdict.values(), SizeBand.values(), Warning.Cause.values()
    });

    private WatchlistTable() {}

    /** Oldest first. */
    public static List<WatchlistRow> periodsOf(SqlConnection sql, CompanyId company) {
        return sql.list(
                "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope > 0 ORDER BY scope",
                WatchlistTable::read,
                company.value());
    }

    public static Optional<WatchlistRow> now(SqlConnection sql, CompanyId company) {
        return find(sql, company.value(), NOW).filter(row -> row.lastFiled() != null);
    }

    public static Optional<WatchlistRow> find(SqlConnection sql, String company, int scope) {
        return sql.first(
                        "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope = ?",
                        WatchlistTable::read,
                        company,
                        scope)
                .map(row -> scope == NOW
                        ? row
                        : row.reportedUpTo(find(sql, company, NOW).orElseThrow()));
    }

    public static void put(SqlConnection sql, int scope, int number, WatchlistRow row) {
        SizeBand size = row.size();
        WatchlistRow.Figures figures = row.figures();
        sql.run(
                PUT,
                scope,
                number,
                row.section(),
                code(row.standing()),
                size == null ? null : code(size),
                SearchKey.of(row.company(), row.name()),
                row.company().value(),
                row.name(),
                row.kved() == null ? null : row.kved().code(),
                row.period().ordinal(),
                row.lastFiled() == null ? 0 : row.lastFiled().ordinal(),
                code(row.level()),
                code(row.verdict()),
                figures.priority(),
                figures.priority12m(),
                figures.pp(),
                figures.kp(),
                figures.kz(),
                figures.assets(),
                figures.liabilities(),
                figures.sales(),
                figures.suspectUnit() ? 1 : 0,
                format(row.signals()),
                figures.debtRelief(),
                figures.newEquity());
    }

    /** Writes the company's present row, with the signals that its warnings left raised, if it has had any. */
    public static void putNow(SqlConnection sql, int number, WatchlistRow now, @Nullable List<String> raised) {
        put(sql, NOW, number, raised == null ? now : now.withSignals(raised));
        CompanyTable.changed(sql, number, now.name(), raised == null ? null : format(raised));
    }

    public static void raise(SqlConnection sql, CompanyId company, List<String> signals) {
        CompanyTable.setSignals(sql, company, format(signals));
        sql.run("UPDATE listings SET signals = ? WHERE company = ? AND scope = 0", format(signals), company.value());
    }

    private static WatchlistRow read(ResultSet row) throws SQLException {
        String kved = row.getString(3);
        int filed = row.getInt(5);
        return new WatchlistRow(
                new CompanyId(row.getString(1)),
                row.getString(2),
                kved == null ? null : new Kved(kved),
                Period.ofOrdinal(row.getInt(4)),
                filed == 0 ? null : Period.ofOrdinal(filed),
                Period.ofOrdinal(row.getInt(4)),
                level(row.getInt(6)),
                verdict(row.getInt(7)),
                new WatchlistRow.Figures(
                        real(row, 8),
                        real(row, 9),
                        real(row, 10),
                        real(row, 11),
                        real(row, 12),
                        real(row, 13),
                        real(row, 14),
                        real(row, 15),
                        row.getBoolean(16),
                        real(row, 18),
                        real(row, 19)),
                signals(row.getString(17)));
    }

    public static SummaryVerdict verdict(int code) {
        return SummaryVerdict.values()[code];
    }

    public static Warning.@Nullable Cause cause(int code) {
        return code == NO_CODE ? null : Warning.Cause.values()[code];
    }

    public static Level level(int code) {
        return Level.values()[code];
    }

    public static Standing standing(int code) {
        return Standing.values()[code];
    }

    public static int code(Enum<?> constant) {
        return constant.ordinal();
    }

    /** Joins codes with a space on both sides of each, so that a search cannot match one inside another. */
    public static String format(List<String> signals) {
        return signals.isEmpty() ? "" : " " + String.join(" ", signals) + " ";
    }

    static List<String> signals(String spelt) {
        return spelt.isEmpty() ? List.of() : List.of(spelt.strip().split(" ", -1));
    }

    public static @Nullable Double real(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }
}
