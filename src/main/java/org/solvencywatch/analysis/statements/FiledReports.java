package org.solvencywatch.analysis.statements;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;

/** Gives the analysis of one period access to the company's other reports. */
public interface FiledReports {
    @Nullable
    FiledReport at(Period period);

    /** The nearest earlier period that has a report. */
    @Nullable
    FiledReport before(Period period);

    default @Nullable Balance closingAt(Period period) {
        FiledReport report = at(period);
        return report == null ? null : report.closing();
    }

    default @Nullable IncomeStatement incomeAt(Period period) {
        FiledReport report = at(period);
        return report == null ? null : report.income();
    }

    /** The balance on 1 January: the report's own comparative column, else last year's annual balance. */
    default @Nullable Balance yearOpening(FiledReport report) {
        Balance own = report.openingColumn();
        return own != null ? own : closingAt(report.period().lastYearsAnnual());
    }
}
