package org.solvencywatch.readmodel.query;

import org.solvencywatch.filing.Period;

/**
 * The companies that reported for one period.
 *
 * @param withoutReport how many had filed before it, and did not for it
 */
public record TrendPoint(Period period, ReportTotals reported, long withoutReport) {
    public static TrendPoint of(ReportTotals reports, Period period) {
        ReportTotals reported = reports.reportedFor(period);
        return new TrendPoint(
                period,
                reported,
                reports.asOf(period)
                        .where(group -> !group.period().equals(period))
                        .companies());
    }
}
