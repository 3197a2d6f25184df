package org.solvencywatch.monitor;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;

/**
 * What is kept for a company beside its periods: their index, and what was last said about it.
 *
 * @param alerts how many alerts it has had
 * @param share what it adds to its sector's totals; null while it has no report
 * @param rulesVersion the rules that its standing and share were worked out by
 */
public record Company(
        CompanyId id,
        PeriodIndex periods,
        Standing standing,
        long alerts,
        Watch watch,
        @Nullable Share share,
        String rulesVersion) {

    public static Company unseen(CompanyId id) {
        return new Company(id, PeriodIndex.EMPTY, Standing.NONE, 0, Watch.QUIET, null, "");
    }

    /** With this period in its index, and nothing said of it. */
    public Company with(PeriodFile file) {
        return new Company(id, periods.with(file), standing, alerts, watch, share, rulesVersion);
    }
}
