package org.solvencywatch.readmodel.inbox;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.readmodel.query.CompanyOrderings;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.PagedOrdering;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.TimeSpan;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;

/** Reads the inbox: one row for each company that has news in a span of time. */
public record InboxQuery(CompanySortCache companies, EventChangeCache log, DataAge age, CompanySelection among) {
    public static final List<SortKey> SORTS = Stream.concat(WatchlistQuery.SORTS.stream(), Stream.of(SortKey.TIME))
            .toList();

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
        NetChangeAccumulator changes = log.over(selection.span(), selection.extras());
        News news = news(selection, changes);
        ResultPage<CompanySortCache.Entry> found =
                order(selection, changes, news).page(news.companies(), window);
        List<InboxRow> rows = new ArrayList<>();
        fetch(found.items(), changes, rows::add);
        return new InboxResult(
                new ResultPage<>(rows, window, found.total()), news.worsened().cardinality(), changes.lastEventAt());
    }

    /** The whole list, a row at a time. */
    public void forEach(Selection selection, Consumer<InboxRow> take) {
        NetChangeAccumulator changes = log.over(selection.span(), selection.extras());
        News news = news(selection, changes);
        fetch(
                news.companies().stream()
                        .sorted(order(selection, changes, news).exact())
                        .toList(),
                changes,
                take);
    }

    /** The selected companies that have news, and the numbers of those among them that worsened. */
    private record News(List<CompanySortCache.Entry> companies, BitSet worsened) {}

    private News news(Selection selection, NetChangeAccumulator changes) {
        News news = new News(new ArrayList<>(), new BitSet(companies.size()));
        IntPredicate behind = age.behind();
        companies.matching(selection.filter(), among, age).forEach(company -> {
            NetChange.Direction direction = changes.directionOf(company.number(), behind.test(company.period()));
            if (direction != null
                    && (selection.directions().isEmpty()
                            || selection.directions().contains(direction))) {
                news.companies().add(company);
                if (direction == NetChange.Direction.WORSENED) {
                    news.worsened().set(company.number());
                }
            }
        });
        return news;
    }

    private PagedOrdering<CompanySortCache.Entry> order(Selection selection, NetChangeAccumulator changes, News news) {
        SortOrder order = selection.order();
        if (order == null) {
            return CompanyOrderings.byGroup(company -> news.worsened().get(company.number()) ? 0 : 1, false);
        }
        return order.key() == SortKey.TIME
                ? CompanyOrderings.byFigure(
                        company -> (double) changes.lastEventAt(company.number()), order.descending())
                : CompanyOrderings.of(order, among);
    }

    private void fetch(List<CompanySortCache.Entry> found, NetChangeAccumulator changes, Consumer<InboxRow> take) {
        companies.fetch(
                found,
                (company, row) -> take.accept(new InboxRow(
                        row, changes.of(company.number(), age.behind().test(company.period())))));
    }
}
