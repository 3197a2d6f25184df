package org.solvencywatch.analysis.plan;

import static org.solvencywatch.i18n.NumberText.thousands;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.i18n.Text;

/**
 * New shares, paid for in cash or with a creditor's claim.
 *
 * @param proceeds the nominal value and the premium
 * @param swapped the part of the proceeds that is paid with the debt in {@code line}
 */
public record ShareIssue(long nominal, long proceeds, long swapped, int line, long costs) implements PlanStep {
    /** The price and the creditor's part are fractions: of nominal, and of the issue. */
    public static ShareIssue of(long nominal, double price, double creditorShare, int line, long costs) {
        long proceeds = DraftAccounts.times(nominal, price);
        return new ShareIssue(nominal, proceeds, DraftAccounts.times(proceeds, creditorShare), line, costs);
    }

    public static ShareIssue swap(long debt, double price, int line, long costs) {
        return new ShareIssue(DraftAccounts.times(debt, 1 / price), debt, debt, line, costs);
    }

    @Override
    public StepOutcome applyTo(DraftAccounts draft) throws PlanRefusedException {
        draft.take(line, swapped);
        draft.move(DraftAccounts.CASH, proceeds - swapped);
        draft.move(DraftAccounts.CAPITAL, nominal);
        draft.move(DraftAccounts.ADDITIONAL_CAPITAL, proceeds - nominal);
        draft.take(DraftAccounts.CASH, costs);
        draft.chargeReserve(costs);
        List<Text> terms = new ArrayList<>();
        if (proceeds > swapped) {
            terms.add(Text.of("{} in cash", "{} грошовими коштами", thousands(proceeds - swapped)));
        }
        if (swapped > 0) {
            terms.add(Text.of("{} of the debt in line {}", "{} заборгованості з рядка {}", thousands(swapped), line));
        }
        return StepOutcome.of(
                        "Raise registered capital by {}, for {}{}.",
                        "Збільшити зареєстрований капітал на {} в обмін на {}{}.",
                        thousands(nominal),
                        Text.join(Text.of(" and ", " і "), terms),
                        costs == 0
                                ? Text.NONE
                                : Text.of(", at a cost of {}", "; витрати на емісію — {}", thousands(costs)))
                .withAmount("debt_swapped", swapped)
                .withAmount("share_premium", proceeds - nominal)
                .withAmount("net_cash", proceeds - swapped - costs);
    }
}
