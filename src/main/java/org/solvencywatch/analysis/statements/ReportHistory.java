package org.solvencywatch.analysis.statements;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;

/** Gives the analysis of one period access to the company's other reports. */
public interface ReportHistory {
    @Nullable
    PeriodReport at(Period period);

    /** The nearest earlier period that has a report. */
    @Nullable
    PeriodReport before(Period period);

    default @Nullable Balance closingAt(Period period) {
        PeriodReport report = at(period);
        return report == null ? null : report.closing();
    }

    default @Nullable IncomeStatement incomeAt(Period period) {
        PeriodReport report = at(period);
        return report == null ? null : report.income();
    }

    /** The balance on 1 January: the report's own comparative column, else last year's annual balance. */
    default @Nullable Balance yearOpening(PeriodReport report) {
        Balance own = report.openingColumn();
        return own != null ? own : closingAt(report.period().lastYearsAnnual());
    }
}
