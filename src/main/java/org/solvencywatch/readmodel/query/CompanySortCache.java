package org.solvencywatch.readmodel.query;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/**
 * What the companies' present rows sort by, kept in memory at about 300 bytes a company. SQLite has an index for the
 * order by priority alone, and would take up to seconds to sort a country by anything else.
 */
public final class CompanySortCache {
    private static final String CHANGED =
            "SELECT version, c.number, c.company, name_order, section, period, filed, verdict, "
                    + ListingSql.SIGNAL_COUNT
                    + ", priority, liabilities, assets, pp, kp, kz, priority_12m, level, worse_alert, worse_warning, suspect_unit"
                    + " FROM (SELECT version, number, company, name_order, worse_alert, worse_warning FROM companies WHERE version > ?) c"
                    + " CROSS JOIN listings l ON l.company = c.company AND scope = 0";

    /** One company. Periods are ordinals, with 0 for none, and a missing figure is NaN. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Entry(
            int number,
            String company,
            byte @Nullable [] name,
            String section,
            int period,
            int filed,
            SummaryVerdict verdict,
            int signals,
            double priority,
            double liabilities,
            double assets,
            double pp,
            double kp,
            double kz,
            double priority12m,
            Level level,
            WorseningMark worsenings,
            boolean suspectUnit,
            long version) {}

    private final List<@Nullable Entry> byNumber = new ArrayList<>();
    private final Map<String, Entry> byCode = new HashMap<>();
    private final SqliteDatabase database;
    private long version;
    private int rebuilds;

    public CompanySortCache(SqliteDatabase database) {
        this.database = database;
    }

    /** Reads the companies that have changed, and returns the highest of their versions. */
    public synchronized long refresh() {
        database.visit(sql -> {
            if (rebuilds != database.rebuilds()) {
                rebuilds = database.rebuilds();
                byNumber.clear();
                byCode.clear();
                version = 0;
            }
            long[] latest = {version};
            sql.each(
                    CHANGED,
                    row -> {
                        Entry entry = read(row);
                        byNumber.addAll(Collections.nCopies(Math.max(0, entry.number() + 1 - byNumber.size()), null));
                        byNumber.set(entry.number(), entry);
                        byCode.put(entry.company(), entry);
                        latest[0] = Math.max(latest[0], row.getLong(1));
                    },
                    version);
            version = latest[0];
        });
        return version;
    }

    /** As of the last {@link #refresh}. Null for a company that never filed. */
    public synchronized @Nullable Entry find(CompanyId company) {
        return byCode.get(company.value());
    }

    /** Above every company's number, as of the last {@link #refresh}. */
    public synchronized int size() {
        return byNumber.size();
    }

    /** The companies that pass the filter, with those whose reports are all withdrawn. Its period means that of the verdict. */
    public Stream<Entry> matching(WatchlistFilter filter, CompanySelection among, DataAge age) {
        if (filter.equals(WatchlistFilter.ALL)) {
            List<@Nullable Entry> all = current();
            return among.numbers() == null ? all.stream().filter(Objects::nonNull) : numbered(among.numbers(), all);
        }
        ListingSql listings = new ListingSql(filter, age);
        return select(
                listings,
                listings.where(WatchlistTable.NOW, among)
                        .and(
                                "period = ?",
                                filter.period() == null ? null : filter.period().ordinal()));
    }

    /** The present entries of the companies whose rows meet the clause. */
    Stream<Entry> select(ListingSql listings, WhereClause where) {
        List<@Nullable Entry> all = current();
        // One text for all rows, since a call into the driver for each would cost more than the scan.
        String numbers = database.read(sql -> sql.first(
                        "SELECT coalesce(group_concat(number) || ',', '') FROM " + listings.table() + where.clause(),
                        row -> row.getString(1),
                        where.values())
                .orElseThrow());
        BitSet found = new BitSet(all.size());
        for (int start = 0, end; start < numbers.length(); start = end + 1) {
            end = numbers.indexOf(',', start);
            found.set(Integer.parseInt(numbers, start, end, 10));
        }
        return numbered(found, all);
    }

    private static Stream<Entry> numbered(BitSet numbers, List<@Nullable Entry> all) {
        return numbers.stream()
                .filter(number -> number < all.size())
                .mapToObj(all::get)
                .filter(Objects::nonNull);
    }

    /** Gives the whole present row of each company, in order. */
    public void fetch(List<Entry> companies, BiConsumer<Entry, WatchlistRow> take) {
        fetch(companies, WatchlistTable.NOW, take);
    }

    void fetch(List<Entry> companies, int period, BiConsumer<Entry, WatchlistRow> take) {
        database.visit(sql -> companies.forEach(
                entry -> WatchlistTable.find(sql, entry.company(), period).ifPresent(row -> take.accept(entry, row))));
    }

    private synchronized List<@Nullable Entry> current() {
        refresh();
        return new ArrayList<>(byNumber);
    }

    private static Entry read(ResultSet row) throws SQLException {
        WorseningMark mark = new WorseningMark(row.getLong(18), row.getLong(19));
        return new Entry(
                row.getInt(2),
                row.getString(3),
                row.getBytes(4),
                row.getString(5).intern(),
                row.getInt(6),
                row.getInt(7),
                WatchlistTable.verdict(row.getInt(8)),
                row.getInt(9),
                real(row, 10),
                real(row, 11),
                real(row, 12),
                real(row, 13),
                real(row, 14),
                real(row, 15),
                real(row, 16),
                WatchlistTable.level(row.getInt(17)),
                mark.equals(WorseningMark.NONE) ? WorseningMark.NONE : mark,
                row.getBoolean(20),
                row.getLong(1));
    }

    private static double real(ResultSet row, int column) throws SQLException {
        return requireNonNullElse(WatchlistTable.real(row, column), Double.NaN);
    }
}
