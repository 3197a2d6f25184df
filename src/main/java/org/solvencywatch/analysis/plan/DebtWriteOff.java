package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

/** Creditors forgive debt. */
public record DebtWriteOff(long amount, int line) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        draft.take(line, amount);
        draft.addSanationProfit(amount);
        return StepOutcome.of(
                        "Write off {} of the debt in line {}.",
                        "Списати {} заборгованості з рядка {}.",
                        thousands(amount),
                        line)
                .withAmount(StepOutcome.SANATION_PROFIT, amount);
    }
}
