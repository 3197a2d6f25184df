package org.solvencywatch.view;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/**
 * What narrows the watchlist. An empty set lets everything through, and any one of a set's members is enough.
 *
 * @param period null for companies as they stand now
 * @param codes null for all companies
 */
public record Filter(
        @Nullable Period period,
        Set<Standing> standings,
        Set<Level> levels,
        Set<String> sections,
        Set<Size> sizes,
        Set<String> signals,
        String search,
        @Nullable Set<CompanyId> codes) {}
