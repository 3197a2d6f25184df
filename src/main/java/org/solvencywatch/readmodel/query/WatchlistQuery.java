package org.solvencywatch.readmodel.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Reads the watchlist: all companies that have a report on file. */
public record WatchlistQuery(SqliteDatabase database, CompanySortCache present, DataAge age) {
    public static final List<SortKey> SORTS = List.copyOf(ListingSql.SORTS.keySet());

    public ResultPage<WatchlistRow> page(WatchlistFilter filter, SortOrder order, ResultPage.PageRequest window) {
        if (filter.period() == null && !order.equals(SortKey.PRIORITY.natural())) {
            var found = CompanyOrderings.of(order)
                    .page(
                            present.matching(filter, age)
                                    .filter(company -> company.filed() > 0)
                                    .toList(),
                            window);
            List<WatchlistRow> rows = new ArrayList<>();
            present.fetch(found.items(), (company, row) -> rows.add(row));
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
                        filter.codesAsJson(),
                        scope(filter)));
    }

    private static WhereClause where(ListingSql listings) {
        return listings.where(scope(listings.filter())).and("filed > 0");
    }

    private static int scope(WatchlistFilter filter) {
        return filter.period() == null ? WatchlistTable.NOW : filter.period().ordinal();
    }
}
