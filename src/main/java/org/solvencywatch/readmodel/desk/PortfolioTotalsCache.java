package org.solvencywatch.readmodel.desk;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Counts the reports of a portfolio's companies, as the table {@code totals} does for all, and keeps the latest counts. */
public final class PortfolioTotalsCache {
    private static final int KEPT = 16;

    /** A company's version only grows, so the sum changes whenever one of the companies does. */
    private record Key(BitSet numbers, long versions, int rebuilds) {}

    /** The least recently used is first. */
    private final Map<Key, ReportTotals> recent = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final SqliteDatabase database;

    public PortfolioTotalsCache(SqliteDatabase database) {
        this.database = database;
    }

    synchronized ReportTotals of(List<CompanySortCache.Entry> companies) {
        BitSet numbers = new BitSet();
        companies.forEach(company -> numbers.set(company.number()));
        Key key = new Key(
                numbers,
                companies.stream().mapToLong(CompanySortCache.Entry::version).sum(),
                database.rebuilds());
        ReportTotals totals = recent.computeIfAbsent(key, absent -> database.read(sql -> count(sql, companies)));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return totals;
    }

    private static ReportTotals count(SqlConnection sql, List<CompanySortCache.Entry> companies) {
        Map<ReportTotals.Group, SectorTotals.Count> sums = new HashMap<>();
        for (CompanySortCache.Entry company : companies) {
            ReportTotals.Group.ofCompany(WatchlistTable.periodsOf(sql, new CompanyId(company.company())))
                    .forEach(group ->
                            sums.merge(with(group, SectorTotals.Count.ZERO), group.count(), SectorTotals.Count::plus));
        }
        return new ReportTotals(sums.entrySet().stream()
                .map(sum -> with(sum.getKey(), sum.getValue()))
                .toList());
    }

    private static ReportTotals.Group with(ReportTotals.Group group, SectorTotals.Count count) {
        return new ReportTotals.Group(
                group.period(), group.next(), group.assessed(), group.section(), group.verdict(), count);
    }
}
