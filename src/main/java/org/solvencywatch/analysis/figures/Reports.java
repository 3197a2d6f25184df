package org.solvencywatch.analysis.figures;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;

/** A company's reports, as far as the analysis of one period needs to look back at them. */
public interface Reports {
    @Nullable
    Report at(Period period);

    /** The nearest earlier period that has a report. */
    @Nullable
    Report before(Period period);

    default @Nullable Balance closingAt(Period period) {
        Report report = at(period);
        return report == null ? null : report.closing();
    }

    default @Nullable Income incomeAt(Period period) {
        Report report = at(period);
        return report == null ? null : report.income();
    }

    /** The balance on 1 January: the report's own comparative column, else last year's annual balance. */
    default @Nullable Balance yearOpening(Report report) {
        Balance own = report.openingColumn();
        return own != null ? own : closingAt(report.period().lastYearsAnnual());
    }
}
