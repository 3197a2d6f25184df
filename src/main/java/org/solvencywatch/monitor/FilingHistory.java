package org.solvencywatch.monitor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** A company's stored periods, loaded only when the analysis asks for them, so that old years cost nothing. */
final class FilingHistory implements FiledReports {
    static final Period BEGINNING = new Period(Period.FIRST_YEAR, 1);
    static final Period END = new Period(Period.LAST_YEAR, 4);

    private final PeriodIndex index;
    private final Function<Period, StoredPeriod> load;
    private final Map<Period, StoredPeriod> loaded = new HashMap<>();
    private final Map<Period, FiledReport> reports = new HashMap<>();

    FilingHistory(PeriodIndex index, Function<Period, StoredPeriod> load) {
        this.index = index;
        this.load = load;
    }

    /** A copy with this period added or replaced. */
    FilingHistory with(StoredPeriod changed) {
        return new FilingHistory(
                index.with(changed), period -> period.equals(changed.period()) ? changed : stored(period));
    }

    PeriodIndex index() {
        return index;
    }

    /** The period must be in the index. */
    StoredPeriod stored(Period period) {
        return loaded.computeIfAbsent(period, load);
    }

    @Override
    public @Nullable FiledReport at(Period period) {
        return period.equals(index.latest(PeriodIndex.Flag.REPORT, period)) ? report(period) : null;
    }

    @Override
    public @Nullable FiledReport before(Period period) {
        return latestReport(period.plus(-1));
    }

    private @Nullable FiledReport latestReport(Period upTo) {
        Period latest = index.latest(PeriodIndex.Flag.REPORT, upTo);
        return latest == null ? null : report(latest);
    }

    PeriodAccounts accounts(Period period, Rules rules) {
        return PeriodAccounts.of(report(period), this, kvedAsOf(period), rules);
    }

    FiledReport report(Period period) {
        return reports.computeIfAbsent(period, absent -> stored(period).report());
    }

    @Nullable
    String nameAsOf(Period period) {
        Period named = index.latest(PeriodIndex.Flag.NAME, period);
        return named == null ? null : Versioned.valueOf(stored(named).name());
    }

    @Nullable
    Kved kvedAsOf(Period period) {
        Period coded = index.latest(PeriodIndex.Flag.KVED, period);
        return coded == null ? null : Versioned.valueOf(stored(coded).kved());
    }
}
