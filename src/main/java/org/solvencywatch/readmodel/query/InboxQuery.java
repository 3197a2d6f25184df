package org.solvencywatch.readmodel.query;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Reads the inbox: one row for each company that has news in a span of time. */
public record InboxQuery(SqliteDatabase database, ChangeLog log, DataAge age) {
    public static final List<SortKey> SORTS = Stream.concat(ListingSql.SORTS.keySet().stream(), Stream.of(SortKey.TIME))
            .toList();

    private static final SortOrder BY_PRIORITY = SortKey.PRIORITY.natural();

    /** Changes that are no news unless they are asked for. */
    public enum Extra {
        /** Signals that foretold bankruptcy proceedings no better than chance. */
        UNSUPPORTED,
        /** Signals that an earlier period's report changed, or that belong to a company that is behind. */
        HISTORY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** With no order, the worsened companies come first, each group by priority. The filter's period is the row's. */
    public record Selection(
            WatchlistFilter filter,
            TimeSpan span,
            Set<Extra> extras,
            Set<NetChange.Direction> directions,
            @Nullable SortOrder order) {}

    /** A company as it stands now, and what changed. */
    public record InboxRow(WatchlistRow company, NetChange change) {}

    /** A page of rows, how many of all pages' rows are worsenings, and when the span's last event was sent. */
    public record InboxResult(ResultPage<InboxRow> rows, long worsened, Instant lastEventAt) {}

    public InboxResult page(Selection selection, ResultPage.PageRequest window) {
        return database.read(sql -> {
            Search search = new Search(sql, selection, log.over(sql, selection.span()), age);
            long[] counts = search.countWorsenedAndAll();
            List<InboxRow> rows = new ArrayList<>();
            if (selection.order() != null) {
                search.rows(null, window.offset(), window.size(), rows::add);
            } else {
                // Two walks down the priority index, each ending at its last row, cost less than one sort.
                search.rows(
                        NetChanges.WORSENED,
                        window.offset(),
                        Math.min(window.size(), counts[0] - window.offset()),
                        rows::add);
                long skipped = Math.max(0, window.offset() - counts[0]);
                search.rows(
                        NetChanges.IMPROVED,
                        skipped,
                        Math.min(window.size() - rows.size(), counts[1] - counts[0] - skipped),
                        rows::add);
            }
            return new InboxResult(new ResultPage<>(rows, window, counts[1]), counts[0], search.changes.lastEventAt());
        });
    }

    /** The whole list, a row at a time. */
    public void forEach(Selection selection, Consumer<InboxRow> take) {
        database.visit(sql -> {
            Search search = new Search(sql, selection, log.over(sql, selection.span()), age);
            if (selection.order() != null) {
                search.rows(null, 0, Long.MAX_VALUE, take);
            } else {
                search.rows(NetChanges.WORSENED, 0, Long.MAX_VALUE, take);
                search.rows(NetChanges.IMPROVED, 0, Long.MAX_VALUE, take);
            }
        });
    }

    /** The queries of one request. The changes reach SQL as a blob, in which each row looks itself up by its number. */
    private static final class Search {
        private final SqlConnection sql;
        private final Selection selection;
        private final NetChanges changes;
        private final ListingSql listings;
        private final byte[] kinds;
        private final String kind;

        Search(SqlConnection sql, Selection selection, NetChanges changes, DataAge age) {
            this.sql = sql;
            this.selection = selection;
            this.changes = changes;
            this.listings = new ListingSql(selection.filter(), age);
            this.kinds = changes.kindsOfNews(selection.extras());
            this.kind = "substr(?, 2 * number + 1 + " + age.condition(Freshness.BEHIND) + ", 1)";
        }

        long[] countWorsenedAndAll() {
            WhereClause where = where(null);
            return sql.first(
                            "SELECT count(*) FILTER (WHERE " + kind + " = " + literal(NetChanges.WORSENED)
                                    + "), count(*) FROM " + listings.table() + where.clause(),
                            row -> new long[] {row.getLong(1), row.getLong(2)},
                            Stream.concat(Stream.of((Object) kinds), Stream.of(where.values()))
                                    .toArray())
                    .orElseThrow();
        }

        /** The rows of one kind of news, or with null of any. */
        void rows(@Nullable Byte only, long offset, long count, Consumer<InboxRow> take) {
            if (count <= 0) {
                return;
            }
            WhereClause where = where(only);
            SortOrder order = requireNonNullElse(selection.order(), BY_PRIORITY);
            List<Object> values = new ArrayList<>(List.of(where.values()));
            String orderBy;
            if (order.key() == SortKey.TIME) {
                orderBy = " ORDER BY substr(?, 8 * number + 1, 8)" + (order.descending() ? " DESC" : "")
                        + ", priority DESC, company";
                values.add(changes.times());
            } else {
                orderBy = ListingSql.orderBy(order);
            }
            listings.each(
                    sql,
                    where.clause() + orderBy + " LIMIT " + count + " OFFSET " + offset,
                    values.toArray(),
                    (company, number) -> take.accept(new InboxRow(
                            company,
                            changes.of(
                                    number,
                                    selection.extras(),
                                    listings.age().of(company.period()) == Freshness.BEHIND))));
        }

        private WhereClause where(@Nullable Byte only) {
            Period period = selection.filter().period();
            String wanted = Stream.of(NetChange.Direction.values())
                    .filter(each -> selection.directions().isEmpty()
                            || selection.directions().contains(each))
                    .map(each -> each == NetChange.Direction.WORSENED ? NetChanges.WORSENED : NetChanges.IMPROVED)
                    .filter(each -> only == null || only.equals(each))
                    .map(Search::literal)
                    .collect(joining(", "));
            return listings.where(WatchlistTable.NOW)
                    .and("period = ?", period == null ? null : period.ordinal())
                    .and(kind + " IN (" + wanted + ")", kinds);
        }

        private static String literal(byte value) {
            return "x'" + HexFormat.of().toHexDigits(value) + "'";
        }
    }
}
