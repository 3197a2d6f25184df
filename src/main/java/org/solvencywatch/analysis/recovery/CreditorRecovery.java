package org.solvencywatch.analysis.recovery;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * An indicative recovery for creditors, in hryvnias. It rests on assumed haircuts, not on an appraisal.
 *
 * @param lots the classes of assets that the company has
 * @param proceeds what they fetch, and at most line 1300
 * @param costShare the assumed costs, as a share of the proceeds
 */
public record CreditorRecovery(List<Lot> lots, long proceeds, double costShare, long liabilities) {
    private static final Rule COSTS = Rule.number(
            "recovery.costs", "0.15", 0, 1, "Assumed costs of the sale and the procedure, as a share of the proceeds");

    public static final Text CAVEAT = Text.of(
            "The haircuts and costs are assumptions stated in the rules, not an appraisal; collateral, the ranking of claims and time are ignored.",
            "Ліквідаційні дисконти й витрати — припущення, задані в правилах, а не оцінка майна; застави, черговість вимог і час не враховано.");

    /** One class of assets, sold. */
    public record Lot(AssetClass assets, long book, double haircut) {
        public long proceeds() {
            return book - Math.round((double) book * haircut);
        }
    }

    public static Stream<Rule> rules() {
        return Stream.concat(AssetClass.ALL.stream().map(AssetClass::haircut), Stream.of(COSTS));
    }

    /** Null where there is no balance. */
    public static @Nullable CreditorRecovery of(PeriodAccounts accounts) {
        Balance balance = accounts.balance();
        if (balance == null) {
            return null;
        }
        List<Lot> lots = AssetClass.ALL.stream()
                .map(each ->
                        new Lot(each, each.bookValue(accounts), accounts.rules().number(each.haircut())))
                .filter(lot -> lot.book() > 0)
                .toList();
        // Where a faulty balance has lines above its total, the total stands.
        long proceeds = Math.min(lots.stream().mapToLong(Lot::proceeds).sum(), Math.max(0, balance.assets()));
        return new CreditorRecovery(lots, proceeds, accounts.rules().number(COSTS), balance.liabilities());
    }

    public long costs() {
        return Math.round((double) proceeds * costShare);
    }

    /** What is left for creditors once the costs are paid. */
    public long available() {
        return proceeds - costs();
    }

    /** The share of their claims that creditors would get, at most 1; null where nothing is owed. */
    public @Nullable Double rate() {
        return liabilities > 0 ? Math.min(1, (double) available() / (double) liabilities) : null;
    }

    public Text message() {
        Double rate = rate();
        return Text.of(
                "Indicative recovery {}: the assets would fetch {}, less costs of {}, against liabilities of {} (thousand UAH). {}",
                "Орієнтовне погашення вимог {}: виручка від продажу активів — {}, витрати — {}, зобов’язання — {} (тис. грн). {}",
                rate == null ? NumberText.NO_VALUE : NumberText.percent(rate),
                NumberText.thousands(proceeds),
                NumberText.thousands(costs()),
                NumberText.thousands(liabilities),
                CAVEAT);
    }
}
