package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.onePlus;
import static org.solvencywatch.valuation.ValuationSteps.percent;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.finance.TimeValueOfMoney;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The discount rate: given, or built by CAPM or WACC. */
final class DiscountRates {
    private static final Text RATE = Text.of("Rate", "Ставка");

    private DiscountRates() {}

    static void ofTheCase(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        read(valuation.input.get("rate"), "rate", RATE, workings);
    }

    /** A section's own rate, else the case's. */
    static double of(YamlField section, Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField own = section.get("rate");
        return own.isGiven()
                ? read(own, "rate", RATE, workings)
                : workings.add(
                        "rate",
                        RATE,
                        Text.of("the common rate", "загальна ставка"),
                        QuantityKind.RATE,
                        valuation.resultOf(Valuation.RATE, "rate", own));
    }

    private static double read(YamlField rate, @Nullable String key, Text label, ValuationSteps workings)
            throws UnusableInputException {
        if (!rate.isGiven() || rate.isSingle()) {
            return workings.add(key, label, ValuationSteps.GIVEN, QuantityKind.RATE, rate.rate());
        }
        rate.taking("wacc", "capm").atMostOneOf("wacc", "capm");
        return rate.get("capm").isGiven()
                ? capm(rate.get("capm"), key, label, workings)
                : wacc(rate.get("wacc"), key, label, workings);
    }

    private static double capm(YamlField capm, @Nullable String key, Text label, ValuationSteps workings)
            throws UnusableInputException {
        capm.taking("risk_free", "beta", "market", "premium");
        double riskFree = capm.get("risk_free").rate();
        double beta = capm.get("beta").number(-10, 10);
        double market = capm.get("market").rate();
        double premium = capm.get("premium").isGiven() ? capm.get("premium").rate() : 0;
        double rate = TimeValueOfMoney.capm(riskFree, beta, market) + premium;
        if (rate < 0) {
            throw capm.invalid("it comes to a negative rate", "виходить від’ємна ставка");
        }
        Text how = Text.of(
                "CAPM: {} + {} × ({} − {}){}",
                "модель оцінки капітальних активів: {} + {} × ({} − {}){}",
                percent(riskFree),
                QuantityKind.NUMBER.of(beta),
                percent(market),
                percent(riskFree),
                premium == 0 ? "" : Text.plain(" + {}", percent(premium)));
        return workings.add(key, label, how, QuantityKind.RATE, rate);
    }

    private static double wacc(YamlField wacc, @Nullable String key, Text label, ValuationSteps workings)
            throws UnusableInputException {
        if (!wacc.isGiven()) {
            throw wacc.missing();
        }
        wacc.taking("debt_share", "cost_of_debt", "tax", "cost_of_equity");
        double debt = wacc.get("debt_share").share();
        double ofDebt = costOfDebt(wacc.get("cost_of_debt"), workings);
        double tax = wacc.get("tax").share();
        double ofEquity = read(
                wacc.get("cost_of_equity"), null, Text.of("Cost of equity", "Вартість власного капіталу"), workings);
        Text how = Text.of(
                "WACC: {} × {} × {} + {} × {}",
                "середньозважена вартість капіталу: {} × {} × {} + {} × {}",
                percent(debt),
                percent(ofDebt),
                onePlus(-tax),
                percent(1 - debt),
                percent(ofEquity));
        return workings.add(key, label, how, QuantityKind.RATE, TimeValueOfMoney.wacc(debt, ofDebt, tax, ofEquity));
    }

    private static double costOfDebt(YamlField cost, ValuationSteps workings) throws UnusableInputException {
        if (!cost.isGiven() || cost.isSingle()) {
            return cost.rate();
        }
        double rate = BondCost.work(cost.taking("bond").get("bond").required(), false, workings);
        if (rate < 0) {
            throw cost.invalid("it comes to a negative rate", "виходить від’ємна ставка");
        }
        return rate;
    }
}
