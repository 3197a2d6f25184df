package org.solvencywatch.analysis.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.quality.QualityCheck;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.LineAmounts;

/** A period's figures before and after a plan's steps. Nothing of it is a filing. */
public record PlanOutcome(PeriodAccounts before, List<StepOutcome> steps, PeriodAccounts after) {
    /** In hryvnias: above any filing's total, and low enough that no step can overflow. */
    private static final long MAX_LINE = 500_000_000_000_000_000L;

    /** Takes the steps in order. The accounts must have a balance. */
    public static PlanOutcome of(PeriodAccounts before, List<? extends PlanStep> steps) throws PlanRefusedException {
        Balance balance = requireNonNull(before.balance());
        requireBalanced(balance, before.rules());
        DraftAccounts draft = new DraftAccounts(
                balance.lines(), requireNonNull(before.report()).income());
        List<StepOutcome> taken = new ArrayList<>();
        for (PlanStep step : steps) {
            try {
                taken.add(step.applyTo(draft));
                requireInRange(draft.balance().lines());
            } catch (PlanRefusedException e) {
                throw new PlanRefusedException(e.reason, taken.size() + 1);
            }
        }
        return new PlanOutcome(before, taken, before.restated(draft.balance(), draft.income()));
    }

    /** Refuses a balance whose sides differ by more than rounding. */
    public static void requireBalanced(Balance balance, Rules rules) throws PlanRefusedException {
        QualityFault fault = QualityCheck.imbalance(balance, rules);
        if (fault != null) {
            throw new PlanRefusedException(
                    "the balance does not balance: {}", "баланс не збігається: {}", fault.message());
        }
    }

    private static void requireInRange(LineAmounts lines) throws PlanRefusedException {
        for (int i = 0; i < lines.size(); i++) {
            if (Math.abs(lines.amountAt(i)) > MAX_LINE) {
                throw new PlanRefusedException(
                        "line {} would be too large", "рядок {} став би завеликим", lines.codeAt(i));
            }
        }
    }

    /** The capital given up and the debt forgiven, in hryvnias. */
    public long sanationProfit() {
        return steps.stream()
                .mapToLong(step -> Hryvnias.ofThousands(step.figures().getOrDefault(StepOutcome.SANATION_PROFIT, 0.0)))
                .sum();
    }
}
