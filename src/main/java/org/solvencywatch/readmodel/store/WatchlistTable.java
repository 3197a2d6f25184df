package org.solvencywatch.readmodel.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** Reads and writes the {@code listings} table: a row for each company and period, and one for its present state. */
@SuppressWarnings("EnumOrdinal") // The enums' order is part of LAYOUT, so a change rebuilds the file.
public final class WatchlistTable {
    public static final int NOW = 0;
    public static final String COLUMNS =
            "company, name, kved, period, standing, level, priority, priority_12m, pp, kp, kz, assets, liabilities, sales, signals";
    static final String LAYOUT =
            Arrays.deepToString(new Object[] {Standing.values(), Level.values(), SizeBand.values()});

    private WatchlistTable() {}

    /** Oldest first. */
    public static List<WatchlistRow> periodsOf(SqlConnection sql, CompanyId company) {
        return sql.list(
                "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope > 0 ORDER BY scope",
                WatchlistTable::read,
                company.value());
    }

    public static Optional<WatchlistRow> now(SqlConnection sql, CompanyId company) {
        return sql.first(
                "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope = 0",
                WatchlistTable::read,
                company.value());
    }

    public static void put(SqlConnection sql, int scope, WatchlistRow row) {
        SizeBand size = row.size();
        sql.run(
                "REPLACE INTO listings (scope, section, size, search, " + COLUMNS + ") VALUES (?" + ", ?".repeat(18)
                        + ")",
                scope,
                row.section(),
                size == null ? null : code(size),
                SearchKey.of(row.company(), row.name()),
                row.company().value(),
                row.name(),
                row.kved() == null ? null : row.kved().code(),
                row.period().ordinal(),
                code(row.standing()),
                code(row.level()),
                row.priority(),
                row.priority12m(),
                row.pp(),
                row.kp(),
                row.kz(),
                row.assets(),
                row.liabilities(),
                row.sales(),
                format(row.signals()));
    }

    /** Writes the company's present row from its periods, with the signals that its warnings left raised. */
    public static void putNow(SqlConnection sql, CompanyId company, Collection<WatchlistRow> periods) {
        periods.stream()
                .reduce(WatchlistRow::followedBy)
                .ifPresentOrElse(
                        now -> put(
                                sql,
                                NOW,
                                sql.first(
                                                "SELECT signals FROM raised WHERE company = ?",
                                                row -> now.withSignals(signals(row.getString(1))),
                                                company.value())
                                        .orElse(now)),
                        () -> sql.run("DELETE FROM listings WHERE company = ? AND scope = 0", company.value()));
    }

    public static void raise(SqlConnection sql, CompanyId company, List<String> signals) {
        sql.run("REPLACE INTO raised VALUES (?, ?)", company.value(), format(signals));
        sql.run("UPDATE listings SET signals = ? WHERE company = ? AND scope = 0", format(signals), company.value());
    }

    public static WatchlistRow read(ResultSet row) throws SQLException {
        String kved = row.getString(3);
        return new WatchlistRow(
                new CompanyId(row.getString(1)),
                row.getString(2),
                kved == null ? null : new Kved(kved),
                Period.ofOrdinal(row.getInt(4)),
                standing(row.getInt(5)),
                Level.values()[row.getInt(6)],
                real(row, 7),
                real(row, 8),
                real(row, 9),
                real(row, 10),
                real(row, 11),
                real(row, 12),
                real(row, 13),
                real(row, 14),
                signals(row.getString(15)));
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

    private static List<String> signals(String spelt) {
        return spelt.isEmpty() ? List.of() : List.of(spelt.strip().split(" ", -1));
    }

    private static @Nullable Double real(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }
}
