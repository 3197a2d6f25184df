package org.solvencywatch.analysis.level;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.figures.Reports;
import org.solvencywatch.filing.Period;

/**
 * The balance that stands for the start of a quarter.
 *
 * @param endOf the period at whose end the balance was struck
 */
public record Start(Balance balance, Period endOf) {
    static @Nullable Start of(Report report, Reports reports) {
        Period period = report.period();
        for (int quarter = period.quarter() - 1; quarter >= 1; quarter--) {
            Period earlier = new Period(period.year(), quarter);
            Balance balance = reports.closingAt(earlier);
            if (balance != null) {
                return new Start(balance, earlier);
            }
        }
        Balance opening = reports.yearOpening(report);
        return opening == null ? null : new Start(opening, period.lastYearsAnnual());
    }

    /** The first day that the balance opens. */
    public LocalDate date() {
        return endOf.lastDay().plusDays(1);
    }
}
