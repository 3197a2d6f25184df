package org.solvencywatch.web.whatif;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.plan.PlanOutcome;
import org.solvencywatch.analysis.plan.PlanRefusedException;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.SolvencyIndicators;
import org.solvencywatch.report.sheet.SheetColumn;

/**
 * What a shock does to one company of a portfolio.
 *
 * @param worsened null where the standing stays. A shock never improves one
 * @param obstacle why the shock could not be applied; null where it was
 */
public record ShockedBorrower(
        Borrower borrower,
        Standing before,
        @Nullable WorsenedCompany worsened,
        @Nullable Text obstacle) {
    /** The company and its figures under the shock, where that makes its standing worse. */
    public record WorsenedCompany(
            @Nullable String name,
            String section,
            Period period,
            Standing standing,
            SolvencyIndicators figures,
            boolean suspectUnit) {}

    public static final List<SheetColumn<ShockedBorrower>> COLUMNS = List.of(
            new SheetColumn<>("company_id", row -> row.borrower().company()),
            ofWorsened("company_name", WorsenedCompany::name),
            ofWorsened("period", WorsenedCompany::period),
            new SheetColumn<>("previous_standing", row -> row.obstacle() == null ? row.before() : null),
            ofWorsened("standing", WorsenedCompany::standing),
            new SheetColumn<>("exposure", row -> row.borrower().exposure()),
            ofWorsened("liabilities", each -> each.figures().liabilities()),
            ofWorsened("pp", each -> each.figures().pp()),
            ofWorsened("kp", each -> each.figures().kp()),
            ofWorsened("kz", each -> each.figures().kz()),
            ofWorsened(SheetColumn.SUSPECT_UNIT, WorsenedCompany::suspectUnit),
            new SheetColumn<>(
                    "reason",
                    row -> row.obstacle() == null ? null : row.obstacle().in(Language.EN)));

    private static SheetColumn<ShockedBorrower> ofWorsened(
            String name, Function<WorsenedCompany, @Nullable Object> cell) {
        return new SheetColumn<>(name, row -> row.worsened() == null ? null : cell.apply(row.worsened()));
    }

    /** Applies the shock to the company's latest balance. */
    static ShockedBorrower of(Borrower borrower, AssessedHistory history, Shock shock) {
        Period period = history.latestWithBalance();
        if (period == null) {
            return new ShockedBorrower(
                    borrower, Standing.NONE, null, Text.of("no balance sheet is on file", "балансу в системі немає"));
        }
        PeriodAccounts accounts = history.accounts(period);
        Standing before = StandingBasis.standingOf(StandingBasis.of(accounts));
        try {
            StandingBasis after =
                    StandingBasis.of(PlanOutcome.of(accounts, List.of(shock)).after());
            Standing standing = StandingBasis.standingOf(after);
            if (standing == before) {
                return new ShockedBorrower(borrower, before, null, null);
            }
            Assessment filed = history.assess(period);

            return new ShockedBorrower(
                    borrower,
                    before,
                    new WorsenedCompany(
                            filed.name(),
                            Kved.sectionOf(filed.kved()),
                            period,
                            standing,
                            SolvencyIndicators.of(after.latest()),
                            filed.hasSuspectUnit()),
                    null);
        } catch (PlanRefusedException e) {
            return new ShockedBorrower(borrower, before, null, e.reason);
        }
    }

    public Standing after() {
        return worsened == null ? before : worsened.standing();
    }
}
