package org.solvencywatch.monitor;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;

/**
 * A company's stored state apart from its periods: their index, and the standing and signals last published.
 *
 * @param alertCount how many alerts it has had
 * @param share what it adds to its sector's totals; null while it has no report
 * @param rulesVersion the rules that its standing and share were computed under
 */
public record CompanyState(
        CompanyId id,
        PeriodIndex periods,
        Standing standing,
        long alertCount,
        WarningState warningState,
        @Nullable SectorShare share,
        String rulesVersion) {

    public static CompanyState empty(CompanyId id) {
        return new CompanyState(id, PeriodIndex.EMPTY, Standing.NONE, 0, WarningState.EMPTY, null, "");
    }

    /** The same state with this period in its index. */
    public CompanyState with(StoredPeriod stored) {
        return new CompanyState(id, periods.with(stored), standing, alertCount, warningState, share, rulesVersion);
    }
}
