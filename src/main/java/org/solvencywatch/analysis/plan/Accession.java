package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.i18n.Text;

/**
 * Another firm joins the company, which issues shares to its owners.
 *
 * @param exchangeRatio the nominal value issued for each hryvnia of the other's registered capital
 * @param compensation the cash that its owners get besides
 */
public record Accession(Balance other, double exchangeRatio, long compensation) implements PlanStep {
    static final Text OWN_HISTORY = Text.of(
            "The income statement and the earlier periods are the company's own, without the other firm's.",
            "Звіт про фінансові результати й попередні періоди взято лише цього підприємства, без іншого.");

    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        long issued = DraftAccounts.times(other.lines().get(DraftAccounts.CAPITAL), exchangeRatio);
        draft.addAllButEquity(other);
        draft.take(DraftAccounts.CASH, compensation);
        draft.move(DraftAccounts.CAPITAL, issued);
        draft.move(DraftAccounts.ADDITIONAL_CAPITAL, other.equity() - compensation - issued);
        return StepOutcome.of(
                        "Take in a firm with assets of {} and equity of {}, for shares of {} at nominal and {} in cash.",
                        "Приєднати підприємство з активами {} і власним капіталом {} в обмін на акції номіналом {} і {} грошовими коштами.",
                        thousands(other.assets()),
                        thousands(other.equity()),
                        thousands(issued),
                        thousands(compensation))
                .withAmount("capital_issued", issued)
                .withNote(OWN_HISTORY);
    }
}
