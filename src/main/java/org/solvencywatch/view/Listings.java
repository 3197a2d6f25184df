package org.solvencywatch.view;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** The rows of the watchlist: one for each period of a company, and one for the company as it stands now. */
@SuppressWarnings("EnumOrdinal") // The order of the constants is part of the layout.
final class Listings {
    static final int NOW = 0;
    static final String COLUMNS =
            "company, name, kved, period, standing, level, priority, pp, kp, kz, assets, liabilities, sales, signals";
    static final String LAYOUT = Arrays.deepToString(new Object[] {Standing.values(), Level.values(), Size.values()});

    private Listings() {}

    /** Oldest first. */
    static List<Listing> periodsOf(Sql sql, CompanyId company) {
        return sql.list(
                "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope > 0 ORDER BY scope",
                Listings::read,
                company.value());
    }

    static Optional<Listing> now(Sql sql, CompanyId company) {
        return sql.first(
                "SELECT " + COLUMNS + " FROM listings WHERE company = ? AND scope = 0",
                Listings::read,
                company.value());
    }

    static void put(Sql sql, int scope, Listing row) {
        Size size = row.size();
        sql.run(
                "REPLACE INTO listings (scope, section, size, search, " + COLUMNS + ") VALUES (?" + ", ?".repeat(17)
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
                row.pp(),
                row.kp(),
                row.kz(),
                row.assets(),
                row.liabilities(),
                row.sales(),
                spell(row.signals()));
    }

    /** Sets the company's line from its periods. Its signals are those that its warnings have left raised. */
    static void putNow(Sql sql, CompanyId company, Collection<Listing> periods) {
        periods.stream()
                .reduce(Listing::followedBy)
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

    static void raise(Sql sql, CompanyId company, List<String> signals) {
        sql.run("REPLACE INTO raised VALUES (?, ?)", company.value(), spell(signals));
        sql.run("UPDATE listings SET signals = ? WHERE company = ? AND scope = 0", spell(signals), company.value());
    }

    static Listing read(ResultSet row) throws SQLException {
        String kved = row.getString(3);
        return new Listing(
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
                signals(row.getString(14)));
    }

    static Standing standing(int code) {
        return Standing.values()[code];
    }

    static int code(Enum<?> constant) {
        return constant.ordinal();
    }

    /** With a space on both sides of each, so that one code is not found inside another. */
    static String spell(List<String> signals) {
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
