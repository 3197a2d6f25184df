package org.solvencywatch.readmodel.query;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.solvencywatch.readmodel.query.CompanySortCache.Entry;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Orders companies in memory as {@link ListingSql#orderBy} does in SQL: by the key, then by priority, then by code. */
public final class CompanyOrderings {
    private static final Comparator<Entry> TIES =
            Comparator.comparingDouble(CompanyOrderings::priorityRank).thenComparing(Entry::company);

    private CompanyOrderings() {}

    public static PagedOrdering<Entry> of(SortOrder order, CompanySelection among) {
        boolean descending = order.descending();
        return switch (order.key()) {
            case NAME ->
                byText(Comparator.comparing(
                        Entry::name, Comparator.nullsLast(directed(Arrays::compareUnsigned, descending))));
            case CODE -> byText(directed(Comparator.comparing(Entry::company), descending));
            case SECTOR -> byText(directed(Comparator.comparing(Entry::section), descending));
            case VERDICT -> byGroup(company -> WatchlistTable.code(company.verdict()), descending);
            case STANDING ->
                byGroup(company -> WatchlistTable.code(company.verdict().standing()), descending);
            case SIGNALS -> byGroup(Entry::signals, descending);
            case PERIOD -> byGroup(Entry::period, descending);
            case LAST_FILED -> byGroup(Entry::filed, descending);
            case LIABILITIES -> byAmount(Entry::liabilities, descending);
            case ASSETS -> byAmount(Entry::assets, descending);
            case PP -> byAmount(Entry::pp, descending);
            case KP -> byFigure(Entry::kp, descending);
            case KZ -> byFigure(Entry::kz, descending);
            case PRIORITY -> byFigure(Entry::priority, descending);
            case EXPOSURE -> byFigure(among::exposureOf, descending);
            case WEIGHTED_EXPOSURE ->
                byFigure(company -> among.exposureOf(company) * company.priority12m(), descending);
            default -> throw new IllegalArgumentException("companies do not sort by " + order.key());
        };
    }

    private static PagedOrdering<Entry> byAmount(ToDoubleFunction<Entry> amount, boolean descending) {
        return byFigure(company -> company.suspectUnit() ? Double.NaN : amount.applyAsDouble(company), descending);
    }

    /** NaN sorts last either way. Adding zero makes the two zeros equal, as they are in SQL. */
    public static PagedOrdering<Entry> byFigure(ToDoubleFunction<Entry> figure, boolean descending) {
        ToDoubleFunction<Entry> rank = company -> {
            double value = figure.applyAsDouble(company);
            return Double.isNaN(value) ? Double.POSITIVE_INFINITY : (descending ? -value : value) + 0.0;
        };
        return new PagedOrdering<>(rank, Comparator.comparingDouble(rank).thenComparing(TIES));
    }

    /** For a key with few values, whose rough order must take in the priority to rule anything out. */
    public static PagedOrdering<Entry> byGroup(ToIntFunction<Entry> group, boolean descending) {
        return new PagedOrdering<>(
                company -> (descending ? -2.0 : 2.0) * group.applyAsInt(company) + priorityRank(company),
                directed(Comparator.comparingInt(group), descending).thenComparing(TIES));
    }

    private static PagedOrdering<Entry> byText(Comparator<Entry> text) {
        return new PagedOrdering<>(company -> 0, text.thenComparing(TIES));
    }

    /** From -1 for a certain case to 0.5 for no priority. */
    private static double priorityRank(Entry company) {
        return Double.isNaN(company.priority()) ? 0.5 : -company.priority();
    }

    private static <T> Comparator<T> directed(Comparator<T> ascending, boolean descending) {
        return descending ? ascending.reversed() : ascending;
    }
}
