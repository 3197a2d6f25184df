package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import org.solvencywatch.i18n.Text;

/** Owners give up nominal value, unpaid. */
public record CapitalReduction(long nominal) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        draft.take(DraftAccounts.CAPITAL, nominal);
        draft.addSanationProfit(nominal);
        return StepOutcome.of(
                        "Reduce registered capital by {}.",
                        "Зменшити зареєстрований капітал на {}.",
                        thousands(nominal))
                .withAmount(StepOutcome.SANATION_PROFIT, nominal)
                .withNote(
                        Text.of(
                                "This alone changes neither equity nor the level, though it flatters the models that read retained earnings.",
                                "Сам цей захід не змінює ні власного капіталу, ні рівня платоспроможності, хоча прикрашає моделі, що враховують нерозподілений прибуток."));
    }
}
