package org.solvencywatch.readmodel.query;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.readmodel.store.SignalBits;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.wire.Topic;

/**
 * Lists alerts or warnings. A filter is held against the event where that has the value, and else against its company
 * as it is now.
 *
 * @param portfolio null for all companies
 */
public record EventListQuery(
        SqliteDatabase database,
        DataAge age,
        Topic topic,
        @Nullable Portfolio portfolio) {
    public static final SortOrder NEWEST_FIRST = SortKey.TIME.natural();

    public List<SortKey> sorts() {
        return List.copyOf(columns().keySet());
    }

    /** The newest events of one company, or with null of all. */
    public ResultPage<EventRow> latest(@Nullable CompanyId company, int count) {
        return page(EventFilter.of(company), NEWEST_FIRST, new ResultPage.PageRequest(1, count));
    }

    public ResultPage<EventRow> page(EventFilter filter, SortOrder order, ResultPage.PageRequest window) {
        WhereClause where = where(filter);
        String rows = table(filter) + where.clause();
        return database.read(sql -> ResultPage.of(
                sql.list(
                        "SELECT rowid FROM " + rows + orderBy(filter, order) + WhereClause.limit(window),
                        row -> fetch(sql, row.getLong(1)),
                        where.values()),
                window,
                () -> sql.count(rows, where.values())));
    }

    /** The whole list, a row at a time. */
    public void forEach(EventFilter filter, SortOrder order, Consumer<EventRow> take) {
        WhereClause where = where(filter);
        database.visit(sql -> sql.each(
                "SELECT rowid FROM " + table(filter) + where.clause() + orderBy(filter, order),
                row -> take.accept(fetch(sql, row.getLong(1))),
                where.values()));
    }

    /** Apart from the search, so that sorting moves only rowids and not whole events. */
    private EventRow fetch(SqlConnection sql, long rowid) {
        return sql.first(
                        "SELECT at, event, (SELECT verdict FROM listings WHERE company = e.company AND scope = e.period) FROM "
                                + topic.suffix() + " e WHERE rowid = ?",
                        row -> new EventRow(
                                database.compressor
                                        .decompress(sql, topic, row.getBytes(2))
                                        .put(
                                                "published_at",
                                                Instant.ofEpochMilli(row.getLong(1))
                                                        .toString()),
                                WatchlistTable.verdict(row.getInt(3)) == SummaryVerdict.ASSETS_GONE),
                        rowid)
                .orElseThrow();
    }

    private String table(EventFilter filter) {
        boolean few = filter.company() != null || filter.companies().codes() != null || portfolio != null;
        return topic.suffix() + " INDEXED BY " + topic.suffix() + (few ? "_by_company" : "_by_time");
    }

    private WhereClause where(EventFilter filter) {
        WatchlistFilter companies = filter.companies();
        ListingSql listings = new ListingSql(companies, age);
        WhereClause where = listings.standingsAndSections(listings.codes(new WhereClause()))
                .andIn("company", portfolio)
                .and(
                        "company = ?",
                        filter.company() == null ? null : filter.company().value())
                .and(
                        "period = ?",
                        companies.period() == null ? null : companies.period().ordinal())
                .and(
                        "at >= ?",
                        filter.span().since() == null ? null : filter.span().firstMilli())
                .and(
                        "at < ?",
                        filter.span().until() == null ? null : filter.span().endMilli());
        WhereClause now = listings.recency(listings.verdictsAndNames(listings.levels(new WhereClause())));
        if (topic == Topic.ALERTS) {
            listings.sizes(where)
                    .anyOf("kind = ?", filter.kinds().stream().map(Enum::name))
                    .anyOf("standing = ?", filter.levels().stream().map(WatchlistTable::code));
            listings.signals(now);
        } else {
            where.and(
                    "(raised | cleared) & ?",
                    companies.signals().isEmpty() ? null : SignalBits.of(companies.signals().stream()));
            listings.sizes(now);
        }
        return where.andCompanyNow(now);
    }

    private String orderBy(EventFilter filter, SortOrder order) {
        String direction = order.descending() ? " DESC" : "";
        if (order.key() != SortKey.TIME) {
            return " ORDER BY " + order.term(columns()) + ", at DESC, company DESC, sequence DESC";
        }
        // One company's events are ordered by sequence, because two processors' clocks can disagree.
        return " ORDER BY " + (filter.company() == null ? "at" + direction + ", company" + direction + ", " : "")
                + "sequence" + direction;
    }

    private Map<SortKey, String> columns() {
        Map<SortKey, String> columns = new EnumMap<>(Map.of(
                SortKey.TIME, "at",
                SortKey.PRIORITY, "priority",
                SortKey.STANDING, "standing",
                SortKey.PERIOD, "period",
                SortKey.NAME, ListingSql.nameOf(topic.suffix()),
                SortKey.CODE, "company",
                SortKey.SECTOR, "section"));
        // The serious signals have the lowest bits, so the lowest bit that is set tells the gravest signal.
        columns.putAll(
                topic == Topic.ALERTS
                        ? Map.of(SortKey.LIABILITIES, "liabilities", SortKey.KIND, "kind")
                        : Map.of(SortKey.SIGNALS, "-nullif(raised & -raised, 0)"));
        return columns;
    }
}
