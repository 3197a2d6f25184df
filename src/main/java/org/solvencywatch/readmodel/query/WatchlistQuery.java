package org.solvencywatch.readmodel.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Reads the watchlist: all companies that have a report on file. */
public record WatchlistQuery(SqliteDatabase database, CompanySortCache present, DataAge age, CompanySelection among) {
    public static final List<SortKey> SORTS = Stream.concat(
                    ListingSql.SORTS.keySet().stream(), Stream.of(SortKey.EXPOSURE, SortKey.WEIGHTED_EXPOSURE))
            .toList();

    public ResultPage<WatchlistRow> page(WatchlistFilter filter, SortOrder order, ResultPage.PageRequest window) {
        boolean indexed = order.equals(SortKey.PRIORITY.natural()) && among.numbers() == null;
        if (!sortsInSql(order) || (filter.period() == null && !indexed)) {
            var found = CompanyOrderings.of(order, among).page(entries(filter).toList(), window);
            List<WatchlistRow> rows = new ArrayList<>();
            present.fetch(found.items(), scope(filter), (company, row) -> rows.add(row));
            return new ResultPage<>(rows, window, found.total());
        }
        ListingSql listings = new ListingSql(filter, age);
        WhereClause where = where(listings);
        return database.read(sql -> {
            List<WatchlistRow> rows = new ArrayList<>();
            listings.each(
                    sql,
                    where.clause() + ListingSql.orderBy(order) + WhereClause.limit(window),
                    where.values(),
                    rows::add);
            return ResultPage.of(rows, window, () -> sql.count(listings.table() + where.clause(), where.values()));
        });
    }

    /** The whole list, a row at a time. */
    public void forEach(WatchlistFilter filter, SortOrder order, Consumer<WatchlistRow> take) {
        if (!sortsInSql(order)) {
            present.fetch(
                    entries(filter)
                            .sorted(CompanyOrderings.of(order, among).exact())
                            .toList(),
                    scope(filter),
                    (company, row) -> take.accept(row));
            return;
        }
        ListingSql listings = new ListingSql(filter, age);
        WhereClause where = where(listings);
        database.visit(sql -> listings.each(sql, where.clause() + ListingSql.orderBy(order), where.values(), take));
    }

    /** The filter's codes that have no report on file, or none for its period. */
    public List<String> missing(WatchlistFilter filter) {
        return filter.codes() == null
                ? List.of()
                : database.read(sql -> sql.list(
                        "SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM listings WHERE company = value AND scope = ? AND filed > 0)",
                        row -> row.getString(1),
                        WhereClause.jsonOf(filter.codes()),
                        scope(filter)));
    }

    /** Exposures are not in the database. */
    private static boolean sortsInSql(SortOrder order) {
        return ListingSql.SORTS.containsKey(order.key());
    }

    private Stream<CompanySortCache.Entry> entries(WatchlistFilter filter) {
        ListingSql listings = new ListingSql(filter, age);
        return filter.period() == null
                ? present.matching(filter, among, age).filter(company -> company.filed() > 0)
                : present.select(listings, where(listings));
    }

    private WhereClause where(ListingSql listings) {
        return listings.where(scope(listings.filter()), among).and("filed > 0");
    }

    private static int scope(WatchlistFilter filter) {
        return filter.period() == null ? WatchlistTable.NOW : filter.period().ordinal();
    }
}
