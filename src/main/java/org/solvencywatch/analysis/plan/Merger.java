package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;

/**
 * The company and another firm become a new one.
 *
 * @param price like {@code otherPrice}, that of the firm's shares, as a fraction of nominal
 * @param capital the new firm's registered capital
 */
public record Merger(Balance other, double price, double otherPrice, long capital) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        long own = DraftAccounts.times(draft.line(DraftAccounts.CAPITAL), price);
        long others = DraftAccounts.times(other.lines().get(DraftAccounts.CAPITAL), otherPrice);
        if (own < 0 || others < 0 || own + others == 0) {
            throw new PlanRefusedException(
                    "the stakes follow from each firm's line 1400, and those are {} and {}",
                    "частки визначають за рядком 1400 кожного підприємства, а в них {} і {}",
                    thousands(draft.line(DraftAccounts.CAPITAL)),
                    thousands(other.lines().get(DraftAccounts.CAPITAL)));
        }
        draft.addAllButEquity(other);
        draft.move(DraftAccounts.EQUITY, other.equity());
        LineAmounts lines = draft.balance().lines();
        for (int line = DraftAccounts.CAPITAL; line < DraftAccounts.EQUITY; line++) {
            lines = lines.get(line) == 0 ? lines : lines.with(line, 0);
        }
        draft.setBalance(lines.with(DraftAccounts.CAPITAL, capital)
                .with(DraftAccounts.ADDITIONAL_CAPITAL, lines.get(DraftAccounts.EQUITY) - capital));
        double stake = (double) own / (double) (own + others);
        return StepOutcome.of(
                        "Merge with a firm that has assets of {}, under a registered capital of {}. The two are worth {} and {}, so their owners get {} and {}.",
                        "Злитися з підприємством, що має активи {}, із зареєстрованим капіталом {}. Вартість підприємств — {} і {}, тому частки власників — {} і {}.",
                        thousands(other.assets()),
                        thousands(capital),
                        thousands(own),
                        thousands(others),
                        NumberText.percent(stake, 2),
                        NumberText.percent(1 - stake, 2))
                .withAmount("value", own)
                .withAmount("other_value", others)
                .withFigure("stake", stake)
                .withFigure("other_stake", (double) others / (double) (own + others))
                .withNote(Accession.OWN_HISTORY);
    }
}
