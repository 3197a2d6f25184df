package org.solvencywatch.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Companies by priority, the highest first. Those that have none come last. */
public final class Watchlist {
    private static final String ORDER = " ORDER BY priority DESC, company";

    private final Database database;

    Watchlist(Database database) {
        this.database = database;
    }

    public Slice<Listing> page(Filter filter, Slice.Window window) {
        Where where = where(filter);
        String rows = table(filter) + where.clause();
        // The index alone finds the page, and only its rows are fetched.
        String page = "SELECT company, scope FROM " + rows + ORDER + Where.limit(window);
        return database.read(sql -> Slice.of(
                sql.list(
                        "SELECT " + Listings.COLUMNS + " FROM (" + page + ") CROSS JOIN listings USING (company, scope)"
                                + ORDER,
                        Listings::read,
                        where.values()),
                window,
                () -> sql.count(rows, where.values())));
    }

    /** The whole list, a row at a time. */
    public void forEach(Filter filter, Consumer<Listing> take) {
        Where where = where(filter);
        database.visit(sql -> sql.each(
                "SELECT " + Listings.COLUMNS + " FROM " + table(filter) + where.clause() + ORDER,
                row -> take.accept(Listings.read(row)),
                where.values()));
    }

    /** Those of the filter's codes that have no report on file, or none for its period. */
    public List<String> missing(Filter filter) {
        return filter.codes() == null
                ? List.of()
                : database.read(sql -> sql.list(
                        "SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM listings WHERE company = value AND scope = ?)",
                        row -> row.getString(1),
                        codes(filter),
                        scope(filter)));
    }

    private static String table(Filter filter) {
        // A list of codes is looked up by the key; the plus in its scope keeps SQLite from the index.
        if (filter.codes() != null) {
            return "listings";
        }
        return "listings INDEXED BY " + (filter.search().isBlank() ? "watchlist" : "search");
    }

    private static Where where(Filter filter) {
        Where where = new Where()
                .and(filter.codes() == null ? "scope = ?" : "+scope = ?", scope(filter))
                .and("company IN (SELECT value FROM json_each(?))", codes(filter))
                .anyOf("standing = ?", filter.standings().stream().map(Listings::code))
                .anyOf("level = ?", filter.levels().stream().map(Listings::code))
                .anyOf("size = ?", filter.sizes().stream().map(Listings::code))
                .anyOf("section = ?", filter.sections().stream())
                .anyOf("instr(signals, ?)", filter.signals().stream().map(code -> Listings.spell(List.of(code))));
        SearchKey.words(filter.search()).forEach(word -> where.and("instr(search, ?)", word));
        return where;
    }

    private static int scope(Filter filter) {
        return filter.period() == null ? Listings.NOW : filter.period().ordinal();
    }

    private static @Nullable String codes(Filter filter) {
        if (filter.codes() == null) {
            return null;
        }
        ArrayNode codes = JsonNodeFactory.instance.arrayNode();
        filter.codes().forEach(code -> codes.add(code.value()));
        return codes.toString();
    }
}
