package org.solvencywatch.web.upload;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.PeriodMerge;
import org.solvencywatch.monitor.StoredPeriod;

/** One company's periods in memory, to which filings are added by the monitor's own choice of versions. */
final class MergedPeriods {
    private final NavigableMap<Period, StoredPeriod> periods;
    private CompanyState company;

    MergedPeriods(CompanyId id, Map<Period, StoredPeriod> stored) {
        periods = new TreeMap<>(stored);
        company = CompanyState.empty(id);
        stored.values().forEach(period -> company = company.with(period));
    }

    /** Returns the filing's period as it was before. */
    StoredPeriod add(Filing filing) {
        PeriodMerge merge = PeriodMerge.of(company, period -> requireNonNull(periods.get(period)), filing);
        periods.put(filing.period(), merge.after());
        company = company.with(merge.after());
        return merge.before();
    }

    NavigableMap<Period, StoredPeriod> periods() {
        return periods;
    }
}
