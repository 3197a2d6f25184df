package org.solvencywatch.readmodel.query;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SearchKey;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** The SQL that filters and sorts the {@code listings} table, for the watchlist, the inbox and the lists of events. */
record ListingSql(WatchlistFilter filter, DataAge age) {
    /** Sorts rows by their number of signals, by counting the spaces around the codes. */
    static final String SIGNAL_COUNT = "length(signals) - length(replace(signals, ' ', ''))";

    static final Map<SortKey, String> SORTS = new EnumMap<>(Map.ofEntries(
            Map.entry(SortKey.PRIORITY, "priority"),
            Map.entry(SortKey.LIABILITIES, unlessSuspect("liabilities")),
            Map.entry(SortKey.ASSETS, unlessSuspect("assets")),
            Map.entry(SortKey.PP, unlessSuspect("pp")),
            Map.entry(SortKey.KP, "kp"),
            Map.entry(SortKey.KZ, "kz"),
            Map.entry(SortKey.SIGNALS, SIGNAL_COUNT),
            Map.entry(SortKey.VERDICT, "verdict"),
            Map.entry(SortKey.STANDING, "standing"),
            Map.entry(SortKey.PERIOD, "period"),
            Map.entry(SortKey.LAST_FILED, "filed"),
            Map.entry(SortKey.NAME, nameOf("listings")),
            Map.entry(SortKey.CODE, "company"),
            Map.entry(SortKey.SECTOR, "section")));

    /** A suspect amount sorts as a missing one does, or one report in hryvnias would top every list. */
    private static String unlessSuspect(String amount) {
        return "iif(suspect_unit, NULL, " + amount + ")";
    }

    /** What sorts the rows of a table by the present name of their company. */
    static String nameOf(String table) {
        return "(SELECT name_order FROM companies WHERE companies.number = " + table + ".number)";
    }

    /** Ties go by priority. */
    static String orderBy(SortOrder order) {
        return " ORDER BY " + order.term(SORTS) + (order.key() == SortKey.PRIORITY ? "" : ", priority DESC")
                + ", company";
    }

    String table() {
        // A list of codes is looked up by primary key; "+scope" in where() keeps SQLite off the other indexes.
        if (filter.codes() != null) {
            return "listings";
        }
        return "listings INDEXED BY " + (filter.search().isBlank() ? "watchlist" : "search");
    }

    /** All filters but the period, on the rows of one scope. */
    WhereClause where(int scope, CompanySelection among) {
        WhereClause where = new WhereClause().and(filter.codes() == null ? "scope = ?" : "+scope = ?", scope);
        where.and("substr(?, number + 1, 1) = x'01'", among.asBlob());
        codes(where);
        standingsAndSections(where);
        levels(where);
        sizes(where);
        signals(where);
        verdictsAndNames(where);
        if (scope == WatchlistTable.NOW) {
            recency(where);
        } else {
            where.andCompanyNow(recency(new WhereClause()));
        }
        return where;
    }

    WhereClause codes(WhereClause where) {
        return where.and("company IN (SELECT value FROM json_each(?))", WhereClause.jsonOf(filter.codes()));
    }

    WhereClause standingsAndSections(WhereClause where) {
        return where.anyOf("standing = ?", filter.standings().stream().map(WatchlistTable::code))
                .anyOf("section = ?", filter.sections().stream());
    }

    WhereClause levels(WhereClause where) {
        return where.anyOf("level = ?", filter.levels().stream().map(WatchlistTable::code));
    }

    WhereClause sizes(WhereClause where) {
        return where.anyOf("size = ?", filter.sizes().stream().map(WatchlistTable::code));
    }

    WhereClause signals(WhereClause where) {
        return where.anyOf(
                "instr(signals, ?)", filter.signals().stream().map(code -> WatchlistTable.format(List.of(code))));
    }

    WhereClause verdictsAndNames(WhereClause where) {
        SearchKey.words(filter.search()).forEach(word -> where.and("instr(search, ?)", word));
        return where.anyOf("verdict = ?", filter.verdicts().stream().map(WatchlistTable::code));
    }

    /** These ask about the company as it is now, whichever period is listed. */
    WhereClause recency(WhereClause where) {
        if (!filter.freshness().isEmpty()) {
            where.and(filter.freshness().stream().map(age::condition).collect(joining(" OR ", "(", ")")));
        }
        Period latest = filter.filedNoLaterThan();
        return where.and("filed <= ?", latest == null ? null : latest.ordinal());
    }

    /** Gives each row that {@code clauses} select. The index alone finds and sorts them. */
    void each(SqlConnection sql, String clauses, Object[] values, Consumer<WatchlistRow> take) {
        sql.each(
                "SELECT company, scope FROM " + table() + clauses,
                found -> take.accept(WatchlistTable.find(sql, found.getString(1), found.getInt(2))
                        .orElseThrow()),
                values);
    }
}
