package org.solvencywatch.analysis.insolvency;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.filing.Period;

/** The balance that is used for the start of a quarter, and the period at whose end it was drawn up. */
public record QuarterStartBalance(Balance balance, Period endOf) {
    static @Nullable QuarterStartBalance of(FiledReport report, FiledReports reports) {
        Period period = report.period();
        for (int quarter = period.quarter() - 1; quarter >= 1; quarter--) {
            Period earlier = new Period(period.year(), quarter);
            Balance balance = reports.closingAt(earlier);
            if (balance != null) {
                return new QuarterStartBalance(balance, earlier);
            }
        }
        Balance opening = reports.yearOpening(report);
        return opening == null ? null : new QuarterStartBalance(opening, period.lastYearsAnnual());
    }

    /** The nearest closing balance before a period; null where there is none. */
    static @Nullable QuarterStartBalance lastBefore(Period period, FiledReports reports) {
        for (FiledReport each = reports.before(period); each != null; each = reports.before(each.period())) {
            Balance balance = each.closing();
            if (balance != null) {
                return new QuarterStartBalance(balance, each.period());
            }
        }
        return null;
    }

    /** The day after the balance's date. */
    public LocalDate date() {
        return endOf.lastDay().plusDays(1);
    }
}
