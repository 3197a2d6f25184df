package org.solvencywatch.monitor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.figures.Reports;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** A company's periods, loaded one at a time as the analysis asks for them, so that old years cost nothing. */
final class History implements Reports {
    static final Period BEGINNING = new Period(Period.FIRST_YEAR, 1);
    static final Period END = new Period(Period.LAST_YEAR, 4);

    private final PeriodIndex index;
    private final Function<Period, PeriodFile> load;
    private final Map<Period, PeriodFile> files = new HashMap<>();
    private final Map<Period, Report> reports = new HashMap<>();

    History(PeriodIndex index, Function<Period, PeriodFile> load) {
        this.index = index;
        this.load = load;
    }

    /** The history as it is once this file is stored. This one stays as it was. */
    History with(PeriodFile changed) {
        return new History(index.with(changed), period -> period.equals(changed.period()) ? changed : file(period));
    }

    PeriodIndex index() {
        return index;
    }

    PeriodFile file(Period period) {
        return index.contains(period) ? files.computeIfAbsent(period, load) : PeriodFile.blank(period);
    }

    @Override
    public @Nullable Report at(Period period) {
        return period.equals(index.latest(PeriodIndex.Has.REPORT, period)) ? report(period) : null;
    }

    @Override
    public @Nullable Report before(Period period) {
        return latestReport(period.plus(-1));
    }

    private @Nullable Report latestReport(Period upTo) {
        Period latest = index.latest(PeriodIndex.Has.REPORT, upTo);
        return latest == null ? null : report(latest);
    }

    Accounts accounts(Period period, Rules rules) {
        return Accounts.of(report(period), this, kvedAsOf(period), rules);
    }

    Report report(Period period) {
        return reports.computeIfAbsent(period, absent -> file(period).report());
    }

    @Nullable
    String nameAsOf(Period period) {
        Period named = index.latest(PeriodIndex.Has.NAME, period);
        return named == null ? null : Version.valueOf(file(named).name());
    }

    @Nullable
    Kved kvedAsOf(Period period) {
        Period coded = index.latest(PeriodIndex.Has.KVED, period);
        return coded == null ? null : Version.valueOf(file(coded).kved());
    }
}
