package org.solvencywatch.analysis.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;

/** Where a company stands on one side of a plan. Unlike an assessment, it has the creditors' recovery at any standing. */
public record PlanPosition(
        PeriodAccounts accounts, StandingBasis basis, PeriodDiagnosis diagnosis, CreditorRecovery recovery) {
    /** The accounts must have a balance. */
    public static PlanPosition of(PeriodAccounts accounts) {
        StandingBasis basis = StandingBasis.of(accounts);
        return new PlanPosition(
                accounts,
                basis,
                PeriodDiagnosis.of(accounts, StandingBasis.standingOf(basis)),
                requireNonNull(CreditorRecovery.of(accounts)));
    }

    public Balance balance() {
        return basis.latest().closing();
    }

    /** None where the report lacks the statement. */
    public LineAmounts lines(Form form) {
        return requireNonNullElse(requireNonNull(accounts.report()).lines(form), LineAmounts.NONE);
    }

    public Level level() {
        return basis.latest().level();
    }

    public Standing standing() {
        return StandingBasis.standingOf(basis);
    }

    public Priority priority() {
        return requireNonNull(diagnosis.priority());
    }
}
