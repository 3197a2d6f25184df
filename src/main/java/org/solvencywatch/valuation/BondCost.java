package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.percent;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.finance.CashFlowPlan;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The yearly rate that a bond earns its investor and costs its issuer. Prices are fractions of nominal. */
record BondCost(double coupon, double redemption, int years, boolean inParts) {
    private static final int MAX_YEARS = 100;

    /** Returns the issuer's rate. Where {@code keyed} is false, the steps are part of another method's. */
    static double work(YamlField section, boolean keyed, ValuationSteps workings) throws UnusableInputException {
        section.taking("coupon", "issue_price", "redemption_price", "years", "repayment", "costs");
        BondCost bond = new BondCost(
                section.get("coupon").rate(),
                section.get("redemption_price").isGiven()
                        ? section.get("redemption_price").positiveRate()
                        : 1,
                section.get("years").whole(1, MAX_YEARS),
                section.get("repayment").isGiven()
                        && section.get("repayment")
                                .choice("at_the_end", "equal_parts")
                                .equals("equal_parts"));
        double price = section.get("issue_price").isGiven()
                ? section.get("issue_price").positiveRate()
                : 1;
        double costs = section.get("costs").isGiven() ? section.get("costs").share() : 0;
        if (costs >= price) {
            throw section.get("costs")
                    .invalid("they must be below the issue price", "мають бути меншими за ціну розміщення");
        }
        double term = bond.inParts ? (bond.years + 1) / 2.0 : bond.years;
        double yearly = bond.coupon + (bond.redemption - price) / term;
        Text income = Text.plain(
                "({} + ({} − {}) / {})",
                percent(bond.coupon),
                percent(bond.redemption),
                percent(price),
                QuantityKind.NUMBER.of(term));
        if (keyed) {
            workings.add(
                    "investor_rate",
                    Text.of("The investor's yield", "Дохідність для інвестора"),
                    Text.plain("{} / {}", income, percent(price)),
                    QuantityKind.RATE,
                    yearly / price);
        }
        double issuer = workings.add(
                keyed ? "issuer_rate" : null,
                Text.of("The bond's cost to its issuer", "Вартість позики для емітента"),
                Text.plain("{} / ({} − {})", income, percent(price), percent(costs)),
                QuantityKind.RATE,
                yearly / (price - costs));
        if (keyed) {
            DecisionMethods.internalRate(
                    "investor_irr",
                    Text.of("The investor's IRR", "Внутрішня норма дохідності інвестора"),
                    bond.flows(price),
                    workings);
            DecisionMethods.internalRate(
                    "issuer_irr",
                    Text.of("The issuer's IRR", "Внутрішня норма дохідності для емітента"),
                    bond.flows(price - costs),
                    workings);
            workings.notes.add(Text.of(
                    "The first two rates are the usual approximation; the IRRs are exact.",
                    "Перші дві ставки — звичне наближення; внутрішні норми дохідності точні."));
        }
        return issuer;
    }

    /** The coupon is paid on what is outstanding during the year. */
    private CashFlowPlan flows(double paid) {
        List<Double> flows = new ArrayList<>(List.of(-paid));
        for (int year = 1; year <= years; year++) {
            flows.add(
                    inParts
                            ? (coupon * (years - year + 1) + redemption) / years
                            : coupon + (year == years ? redemption : 0));
        }
        return new CashFlowPlan(flows);
    }
}
