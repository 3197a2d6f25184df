package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

/** An asset, or a part of it, is sold for cash. */
public record AssetSale(int line, long book, long price) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        draft.take(line, book);
        draft.move(DraftAccounts.CASH, price);
        draft.move(DraftAccounts.RETAINED, price - book);
        return StepOutcome.of(
                        "Sell assets of line {} with a book value of {} for {}; retained earnings change by {}.",
                        "Продати активи з рядка {} балансовою вартістю {} за {}; нерозподілений прибуток змінюється на {}.",
                        line,
                        thousands(book),
                        thousands(price),
                        thousands(price - book))
                .withAmount("gain", price - book);
    }
}
