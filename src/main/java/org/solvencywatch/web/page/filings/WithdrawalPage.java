package org.solvencywatch.web.page.filings;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.upload.StatementTotals;

/**
 * The model of the page that asks whether to withdraw a report, and then shows that it was.
 *
 * @param report null once it is withdrawn
 * @param standing the company's, now
 * @param standingAfter the company's without this report; null where it has no other
 */
public record WithdrawalPage(
        CompanyId company,
        Period period,
        @Nullable String name,
        @Nullable Assessment report,
        @Nullable Standing standing,
        @Nullable Standing standingAfter) {

    static WithdrawalPage of(ReadModel readModel, CompanyId company, Period period) {
        Map<Period, StoredPeriod> reports = readModel.companies().reportsOf(company);
        Map<Period, StoredPeriod> others = new HashMap<>(reports);
        others.remove(period);
        AssessedHistory history = AssessedHistory.of(company, reports, readModel.rules());
        Assessment latest = reports.isEmpty() ? null : history.assessLatest();
        return new WithdrawalPage(
                company,
                period,
                latest == null ? null : latest.name(),
                history.assessIfFiled(period),
                latest == null ? null : latest.standing(),
                others.isEmpty()
                        ? null
                        : AssessedHistory.of(company, others, readModel.rules())
                                .assessLatest()
                                .standing());
    }

    public StatementTotals totals() {
        return StatementTotals.of(
                requireNonNull(requireNonNull(report).accounts().report()));
    }
}
