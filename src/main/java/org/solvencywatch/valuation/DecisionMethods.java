package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.finance.CashFlowPlan;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** Whether to sell or to restructure, and whether a recovery plan pays. */
final class DecisionMethods {
    private DecisionMethods() {}

    static void sellOrRestructure(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation
                .input
                .get("sell_or_restructure")
                .taking("sale_price", "yearly_flow", "rate", "growth", "cost");
        double sale = workings.result(
                "sale_price",
                Text.of("Sale price", "Ціна продажу"),
                ValuationSteps.GIVEN,
                section.get("sale_price").amount());
        Text label = Text.of("Value once restructured", "Вартість після реструктуризації");
        Valuation.Approach by = Stream.of(Valuation.DCF, Valuation.CAPITALISATION)
                .filter(each -> valuation.input.get(each.id()).isGiven())
                .findFirst()
                .orElse(null);
        if (by == null
                || Stream.of("yearly_flow", "rate", "growth")
                        .anyMatch(key -> section.get(key).isGiven())) {
            double flow = section.get("yearly_flow").signed();
            workings.steps.add(IncomeMethods.forEver(
                    "restructured_value", label, flow, DiscountRates.of(section, valuation, workings), section));
        } else {

            workings.result(
                    "restructured_value",
                    label,
                    by.title(),
                    valuation.resultOf(by, "value", section.get("yearly_flow")));
        }
        double value = workings.figure("restructured_value");
        double cost = section.get("cost").amountOrZero();
        double gain = workings.result(
                "advantage",
                Text.of("Advantage of restructuring", "Перевага реструктуризації"),
                Text.plain(
                        "{}{} − {}", amount(value), cost == 0 ? "" : Text.plain(" − {}", amount(cost)), amount(sale)),
                value - cost - sale);
        workings.decide(
                gain,
                List.of("RESTRUCTURE", "EITHER", "SELL"),
                List.of(
                        Text.of("Restructuring is worth more than the sale.", "Реструктуризація вигідніша за продаж."),
                        Text.of("The two are worth the same.", "Обидва варіанти рівноцінні."),
                        Text.of(
                                "The sale is worth more than restructuring.",
                                "Продаж вигідніший за реструктуризацію.")));
    }

    static void plan(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation.input.get("plan").taking("flows", "rate");
        CashFlowPlan plan = new CashFlowPlan(section.get("flows").signedList());
        double rate = DiscountRates.of(section, valuation, workings);
        for (int year = 0; year < plan.flows().size(); year++) {
            IncomeMethods.discount(IncomeMethods.year(year), plan.flows().get(year), rate, year, workings);
        }
        CashFlowPlan today = plan.discounted(rate);
        double npv = workings.result("npv", Text.of("NPV", "Чиста поточна вартість"), Text.NONE, today.total());
        internalRate("irr", Text.of("IRR", "Внутрішня норма дохідності"), plan, workings);
        payback("payback_years", Text.of("Payback, years", "Окупність, років"), plan, workings);
        payback(
                "discounted_payback_years",
                Text.of("Discounted payback, years", "Дисконтована окупність, років"),
                today,
                workings);
        workings.ratio(
                "profitability_index",
                Text.of("Profitability index", "Індекс прибутковості"),
                QuantityKind.NUMBER,
                today.inflows(),
                today.outlays());
        workings.decide(
                npv,
                List.of("ACCEPT", "EITHER", "REJECT"),
                List.of(
                        Text.of(
                                "The plan earns more than the discount rate.",
                                "Дохідність плану вища за ставку дисконту."),
                        Text.of(
                                "The plan earns exactly the discount rate.",
                                "Дохідність плану дорівнює ставці дисконту."),
                        Text.of(
                                "The plan earns less than the discount rate.",
                                "Дохідність плану нижча за ставку дисконту.")));
    }

    static void internalRate(String key, Text label, CashFlowPlan plan, ValuationSteps workings) {
        List<Double> rates = plan.internalRates();
        if (rates.size() == 1) {
            workings.add(
                    key,
                    label,
                    Text.of("the rate at which NPV = 0", "ставка, за якої чиста поточна вартість дорівнює 0"),
                    QuantityKind.RATE,
                    rates.get(0));
        } else if (rates.isEmpty()) {
            workings.none(key, label, Text.of("none from −99% to 10,000%", "немає в межах від −99% до 10 000%"));
        } else {
            workings.none(
                    key,
                    label,
                    Text.of(
                            "there are several: {}",
                            "їх кілька: {}",
                            Text.join(
                                    "; ",
                                    rates.stream()
                                            .map(QuantityKind.RATE::result)
                                            .toList())));
        }
    }

    private static void payback(String key, Text label, CashFlowPlan plan, ValuationSteps workings) {
        Double years = plan.payback();
        if (years == null) {
            workings.none(key, label, Text.of("not within the plan", "не окуповується за час плану"));
        } else {
            workings.add(
                    key,
                    label,
                    Text.of("until the running total is 0", "доки накопичена сума сягне 0"),
                    QuantityKind.NUMBER,
                    years);
        }
    }
}
