package org.solvencywatch.analysis.plan;

/** One instrument of a recovery plan, or a shock. Amounts are in hryvnias. */
public interface PlanStep {
    /** Moves lines of the draft, and leaves its two sides as equal as they were. */
    StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException;
}
