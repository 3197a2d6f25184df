package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.readmodel.store.SearchKey;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Reads the watchlist: companies by priority, the highest first and those with none last. */
public record WatchlistQuery(SqliteDatabase database) {
    private static final String ORDER = " ORDER BY priority DESC, company";

    public ResultPage<WatchlistRow> page(WatchlistFilter filter, ResultPage.PageRequest window) {
        WhereClause where = where(filter);
        String rows = table(filter) + where.clause();
        // The index alone finds the page, and only its rows are fetched.
        String page = "SELECT company, scope FROM " + rows + ORDER + WhereClause.limit(window);
        return database.read(sql -> ResultPage.of(
                sql.list(
                        "SELECT " + WatchlistTable.COLUMNS + " FROM (" + page
                                + ") CROSS JOIN listings USING (company, scope)" + ORDER,
                        WatchlistTable::read,
                        where.values()),
                window,
                () -> sql.count(rows, where.values())));
    }

    /** The whole list, a row at a time. */
    public void forEach(WatchlistFilter filter, Consumer<WatchlistRow> take) {
        WhereClause where = where(filter);
        database.visit(sql -> sql.each(
                "SELECT " + WatchlistTable.COLUMNS + " FROM " + table(filter) + where.clause() + ORDER,
                row -> take.accept(WatchlistTable.read(row)),
                where.values()));
    }

    /** The filter's codes that have no report on file, or none for its period. */
    public List<String> missing(WatchlistFilter filter) {
        return filter.codes() == null
                ? List.of()
                : database.read(sql -> sql.list(
                        "SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM listings WHERE company = value AND scope = ?)",
                        row -> row.getString(1),
                        codes(filter),
                        scope(filter)));
    }

    private static String table(WatchlistFilter filter) {
        // A list of codes is looked up by primary key; "+scope" in where() keeps SQLite off the other indexes.
        if (filter.codes() != null) {
            return "listings";
        }
        return "listings INDEXED BY " + (filter.search().isBlank() ? "watchlist" : "search");
    }

    private static WhereClause where(WatchlistFilter filter) {
        WhereClause where = new WhereClause()
                .and(filter.codes() == null ? "scope = ?" : "+scope = ?", scope(filter))
                .and("company IN (SELECT value FROM json_each(?))", codes(filter))
                .anyOf("standing = ?", filter.standings().stream().map(WatchlistTable::code))
                .anyOf("level = ?", filter.levels().stream().map(WatchlistTable::code))
                .anyOf("size = ?", filter.sizes().stream().map(WatchlistTable::code))
                .anyOf("section = ?", filter.sections().stream())
                .anyOf(
                        "instr(signals, ?)",
                        filter.signals().stream().map(code -> WatchlistTable.format(List.of(code))));
        SearchKey.words(filter.search()).forEach(word -> where.and("instr(search, ?)", word));
        return where;
    }

    private static int scope(WatchlistFilter filter) {
        return filter.period() == null ? WatchlistTable.NOW : filter.period().ordinal();
    }

    private static @Nullable String codes(WatchlistFilter filter) {
        if (filter.codes() == null) {
            return null;
        }
        ArrayNode codes = JsonNodeFactory.instance.arrayNode();
        filter.codes().forEach(code -> codes.add(code.value()));
        return codes.toString();
    }
}
