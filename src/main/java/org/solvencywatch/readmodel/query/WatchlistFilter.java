package org.solvencywatch.readmodel.query;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SizeBand;

/**
 * The watchlist's filters. An empty set matches everything; otherwise any one of its members must match.
 *
 * @param period null for the companies as they stand now
 * @param codes null for all companies
 */
public record WatchlistFilter(
        @Nullable Period period,
        Set<Standing> standings,
        Set<Level> levels,
        Set<String> sections,
        Set<SizeBand> sizes,
        Set<String> signals,
        String search,
        @Nullable Set<CompanyId> codes) {}
