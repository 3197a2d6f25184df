package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

/** Current debt becomes long-term. */
public record DebtRefinancing(long amount, int line) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        long bankLoans = draft.line(1600);
        draft.take(line, amount);
        long fromBanks = bankLoans - draft.line(1600);
        draft.move(1510, fromBanks);
        draft.move(1515, amount - fromBanks);
        return StepOutcome.of(
                "Move {} of the debt in line {} to long-term liabilities.",
                "Перевести {} заборгованості з рядка {} у довгострокову.",
                thousands(amount),
                line);
    }
}
