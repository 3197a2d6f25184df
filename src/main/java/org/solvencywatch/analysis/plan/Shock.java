package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * Sales fall, or receivables go bad. All three figures are fractions.
 *
 * @param variableCosts how much of the cost of sales falls in step with sales
 */
public record Shock(double salesFall, double receivablesLost, double variableCosts) implements PlanStep {
    private static final List<Integer> RECEIVABLES = List.of(1120, 1125, 1130, 1135, 1140, 1145, 1155);

    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        IncomeStatement income = draft.income();
        if (income == null && salesFall > 0) {
            throw new PlanRefusedException(
                    "a fall in sales needs an income statement",
                    "для скорочення доходу потрібен звіт про фінансові результати");
        }
        LineAmounts filed = income == null ? LineAmounts.NONE : income.lines();
        long lostSales = DraftAccounts.times(Math.max(0, filed.get(2000)), salesFall);
        // Selling less never counts as a gain, even for a company that sells below cost.
        long savedCosts = Math.min(lostSales, DraftAccounts.times(filed.get(2050), salesFall * variableCosts));
        long lostMargin = lostSales - savedCosts;
        long fromCash = Math.min(lostMargin, Math.max(0, draft.line(DraftAccounts.CASH)));
        draft.move(DraftAccounts.CASH, -fromCash);
        draft.move(1615, lostMargin - fromCash);
        long badDebts = 0;
        for (int line : RECEIVABLES) {
            long lost = DraftAccounts.times(Math.max(0, draft.line(line)), receivablesLost);
            draft.move(line, -lost);
            badDebts += lost;
        }
        draft.move(DraftAccounts.RETAINED, -lostMargin - badDebts);
        if (income != null) {
            draft.setIncome(shocked(filed, lostSales, savedCosts, badDebts));
        }
        return StepOutcome.of(
                        "{} That takes {} of sales, {} of margin and {} of receivables; {} of the margin comes out of cash, and {} stays owed to suppliers.",
                        "{} Втрачено {} доходу, {} маржі та {} дебіторської заборгованості; {} маржі покрито грошовими коштами, а {} залишено боргом перед постачальниками.",
                        text(),
                        thousands(lostSales),
                        thousands(lostMargin),
                        thousands(badDebts),
                        thousands(fromCash),
                        thousands(lostMargin - fromCash))
                .withAmount("lost_sales", lostSales)
                .withAmount("lost_margin", lostMargin)
                .withAmount("lost_receivables", badDebts);
    }

    private static LineAmounts shocked(LineAmounts filed, long lostSales, long savedCosts, long badDebts) {
        long lostMargin = lostSales - savedCosts;
        LineAmounts lines = filed.with(2000, filed.get(2000) - lostSales).with(2050, filed.get(2050) - savedCosts);
        // The bank's class derives a blank 2180 from the total in 2285, so such a line stays blank.
        if (filed.get(2180) != 0 || filed.get(2285) == 0) {
            lines = lines.with(2180, filed.get(2180) + badDebts);
        }
        if (filed.get(2280) != 0 || filed.get(2285) != 0) {
            lines = lines.with(2280, filed.get(2280) - lostSales).with(2285, filed.get(2285) - savedCosts + badDebts);
        }
        for (int profit : List.of(2090, 2190, 2290, 2350)) {
            int loss = profit + 5;
            if (profit == 2350 || filed.get(profit) != 0 || filed.get(loss) != 0) {
                long result = filed.get(profit) - filed.get(loss) - lostMargin - (profit == 2090 ? 0 : badDebts);
                lines = lines.with(profit, Math.max(0, result)).with(loss, Math.max(0, -result));
            }
        }
        return lines;
    }

    /** Its assumptions in a sentence. */
    public Text text() {
        List<Text> parts = new ArrayList<>();
        if (salesFall > 0) {
            parts.add(Text.of(
                    "sales fall by {}, and {} of the cost of sales falls with them",
                    "чистий дохід скорочується на {}, а разом із ним — {} собівартості",
                    percent(salesFall),
                    percent(variableCosts)));
        }
        if (receivablesLost > 0) {
            parts.add(Text.of(
                    "{} of receivables are lost", "втрачено {} дебіторської заборгованості", percent(receivablesLost)));
        }
        return Text.plain("{}.", Text.join("; ", parts).capitalised());
    }

    private static Text percent(double share) {
        return Text.plain(
                "{}%", NumberText.of(BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros()));
    }
}
