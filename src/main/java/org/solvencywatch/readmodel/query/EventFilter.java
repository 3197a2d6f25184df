package org.solvencywatch.readmodel.query;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.Alert;

/** The filters of a list of alerts or warnings. Only alerts have kinds, and levels, which are their new standings. */
public record EventFilter(
        WatchlistFilter companies,
        TimeSpan span,
        @Nullable CompanyId company,
        Set<Alert.Kind> kinds,
        Set<Standing> levels) {
    /** All events of one company, or with null of every company. */
    public static EventFilter of(@Nullable CompanyId company) {
        return new EventFilter(WatchlistFilter.ALL, TimeSpan.ALL, company, Set.of(), Set.of());
    }
}
