package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * The company is revalued, and split among successors. The plan goes on with the first.
 *
 * @param shares positive fractions that add up to 1
 */
public record CompanyDivision(long revaluation, long badReceivables, List<Double> shares) implements PlanStep {
    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        if (revaluation < 0) {
            draft.take(1010, -revaluation);
        } else {
            draft.move(1010, revaluation);
        }
        draft.move(1405, revaluation);
        draft.take(1125, badReceivables);
        draft.chargeReserve(badReceivables);
        Balance whole = draft.balance();
        List<Balance> successors = split(whole.lines());
        draft.setBalance(successors.get(0).lines());
        IncomeStatement income = draft.income();
        if (income != null) {
            draft.setIncome(eachLine(income.lines(), amount -> DraftAccounts.times(amount, shares.get(0))));
        }
        Text description = Text.of(
                "Revalue fixed assets by {}, write off receivables of {}, and divide the total of {} as {}.",
                "Переоцінити основні засоби на {}, списати дебіторську заборгованість {} і поділити підсумок {} у частках {}.",
                thousands(revaluation),
                thousands(badReceivables),
                thousands(whole.assets()),
                Text.join(
                        " : ",
                        shares.stream()
                                .map(share -> NumberText.percent(share, 2))
                                .toList()));
        Text note = Text.of(
                "The result is that of the first successor, with its share of the income statement. Earlier periods are those of the whole company.",
                "Результат наведено для першого правонаступника, з його часткою звіту про фінансові результати. Попередні періоди — усього підприємства.");
        return new StepOutcome(description, Map.of(), List.of(note), successors).withAmount("total", whole.assets());
    }

    /** Each takes its share of what is left, and the last the rest, so that no hryvnia is lost. */
    private List<Balance> split(LineAmounts whole) {
        List<Balance> successors = new ArrayList<>();
        LineAmounts left = whole;
        for (int i = 0; i < shares.size() - 1; i++) {
            double sharesLeft =
                    shares.stream().skip(i).mapToDouble(Double::doubleValue).sum();
            LineAmounts part = balancedPart(left, shares.get(i) / sharesLeft);
            successors.add(new Balance(part));
            left = minus(left, part);
        }
        successors.add(new Balance(left));
        return successors;
    }

    /** Totals follow their rounded lines, and retained earnings take the hryvnia or two by which the sides then differ. */
    private static LineAmounts balancedPart(LineAmounts whole, double share) {
        LineAmounts part = eachLine(whole, amount -> DraftAccounts.times(amount, share));
        for (FormSums.Total total : FormSums.BALANCE_TOTALS) {
            long unitemised = whole.get(total.line()) - total.parts().of(whole);
            part = part.with(total.line(), total.parts().of(part) + DraftAccounts.times(unitemised, share));
        }
        DraftAccounts draft = new DraftAccounts(part, null);
        draft.move(DraftAccounts.RETAINED, part.get(1300) - part.get(1900));
        return draft.balance().lines();
    }

    private static LineAmounts minus(LineAmounts whole, LineAmounts part) {
        LineAmounts rest = whole;
        for (int i = 0; i < part.size(); i++) {
            rest = rest.with(part.codeAt(i), whole.get(part.codeAt(i)) - part.amountAt(i));
        }
        return rest;
    }

    private static LineAmounts eachLine(LineAmounts lines, LongUnaryOperator change) {
        LineAmounts.Builder changed = new LineAmounts.Builder();
        for (int i = 0; i < lines.size(); i++) {
            changed.put(lines.codeAt(i), change.applyAsLong(lines.amountAt(i)));
        }
        return changed.build();
    }
}
