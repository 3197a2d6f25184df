package org.solvencywatch.readmodel.query;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SizeBand;

/**
 * The filters that all lists of companies and events share. Any one member of a set must match; an empty set or a null
 * does not filter.
 */
public record WatchlistFilter(
        @Nullable Period period,
        Set<Standing> standings,
        Set<Level> levels,
        Set<String> sections,
        Set<SizeBand> sizes,
        Set<String> signals,
        String search,
        @Nullable Set<CompanyId> codes,
        Set<SummaryVerdict> verdicts,
        Set<Freshness> freshness,
        @Nullable Period filedNoLaterThan) {

    public static final WatchlistFilter ALL = new WatchlistFilter(
            null, Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), "", null, Set.of(), Set.of(), null);
}
