package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.GIVEN;
import static org.solvencywatch.valuation.ValuationSteps.amount;
import static org.solvencywatch.valuation.ValuationSteps.onePlus;
import static org.solvencywatch.valuation.ValuationSteps.percent;

import java.util.List;
import org.solvencywatch.analysis.finance.TimeValueOfMoney;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** Values a company by its income: capitalisation and discounted cash flow. */
final class IncomeMethods {
    static final Text VALUE = Text.of("Value", "Вартість");

    private static final int MAX_YEARS = 100;

    private IncomeMethods() {}

    static void capitalised(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section =
                valuation.input.get("capitalisation").taking("income", "rate", "growth", "years", "recapture");
        section.atMostOneOf("growth", "years");
        double income = yearlyIncome(section.get("income"), valuation, workings);
        double rate = DiscountRates.of(section, valuation, workings);
        ValuationSteps.Step value =
                section.get("years").isGiven() || section.get("recapture").isGiven()
                        ? forYears(section, income, rate, workings)
                        : forEver("value", VALUE, income, rate, section);
        if (income <= 0) {
            throw new UnusableInputException(Text.of(
                    "an income of {} cannot be capitalised", "дохід {} не можна капіталізувати", amount(income)));
        }
        workings.steps.add(value);
    }

    private static double yearlyIncome(YamlField income, Valuation valuation, ValuationSteps workings)
            throws UnusableInputException {
        if (!income.isGiven() || income.isSingle()) {
            Text label = income.isGiven()
                    ? Text.of("Annual income", "Річний дохід")
                    : Text.of("Net result, 12 months", "Чистий результат за 12 міс.");
            return valuation.givenOrFiled(income, "net_result", label, workings);
        }
        List<Double> years = income.signedList();
        double total = years.stream().mapToDouble(Double::doubleValue).sum();
        return workings.step(
                Text.of("Mean annual income", "Середньорічний дохід"),
                Text.plain("{} / {}", amount(total), years.size()),
                total / years.size());
    }

    private static ValuationSteps.Step forYears(YamlField section, double income, double rate, ValuationSteps workings)
            throws UnusableInputException {
        int years = section.get("years").whole(1, MAX_YEARS);
        YamlField recapture = section.get("recapture");
        boolean ring = recapture.isGiven() && recapture.choice("inwood", "ring").equals("ring");
        double capitalisation = workings.add(
                "capitalisation_rate",
                Text.of("Capitalisation rate", "Ставка капіталізації"),
                ring
                        ? Text.of("Ring: {} + 1 / {}", "Ринг: {} + 1 / {}", percent(rate), years)
                        : Text.of(
                                "Inwood: {} + {} / ({}^{} − 1)",
                                "Інвуд: {} + {} / ({}^{} − 1)",
                                percent(rate),
                                percent(rate),
                                onePlus(rate),
                                years),
                QuantityKind.RATE,
                ring ? TimeValueOfMoney.ring(rate, years) : TimeValueOfMoney.inwood(rate, years));
        return new ValuationSteps.Step(
                "value",
                VALUE,
                Text.plain("{} / {}", amount(income), percent(capitalisation)),
                QuantityKind.AMOUNT,
                income / capitalisation);
    }

    /** The step that values a perpetuity, with the section's growth rate. */
    static ValuationSteps.Step forEver(String key, Text label, double flow, double rate, YamlField section)
            throws UnusableInputException {
        double growth = section.get("growth").change();
        if (!Comparison.BELOW.holds(growth, rate)) {
            throw new UnusableInputException(
                    "",
                    Text.of(
                            "a perpetuity needs a rate above its growth, and {} is not above {}",
                            "для безстрокового потоку ставка має перевищувати зростання, а {} не більше за {}",
                            percent(rate),
                            percent(growth)),
                    section.get("growth").line());
        }
        Text divisor = growth == 0
                ? percent(rate)
                : Text.plain("({} {} {})", percent(rate), growth < 0 ? "+" : "−", percent(Math.abs(growth)));
        return new ValuationSteps.Step(
                key,
                label,
                Text.plain("{} / {}", amount(flow), divisor),
                QuantityKind.AMOUNT,
                TimeValueOfMoney.perpetuity(flow, rate, growth));
    }

    static void discounted(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section =
                valuation.input.get("dcf").taking("flows", "rate", "reversion", "growth", "surplus_assets", "debt");
        section.atMostOneOf("reversion", "growth");
        List<Double> flows = section.get("flows").signedList();
        double rate = DiscountRates.of(section, valuation, workings);
        double value = 0;
        for (int year = 1; year <= flows.size(); year++) {
            value += discount(year(year), flows.get(year - 1), rate, year, workings);
        }
        Text reversion = Text.of("Terminal value", "Вартість реверсії");
        if (section.get("growth").isGiven()) {
            double last = flows.get(flows.size() - 1);
            double growth = section.get("growth").change();
            double next = workings.step(
                    Text.of("First post-forecast cash flow", "Потік першого післяпрогнозного року"),
                    Text.plain("{} × {}", amount(last), onePlus(growth)),
                    last * (1 + growth));
            workings.steps.add(forEver("reversion", reversion, next, rate, section));
        } else {
            YamlField given = section.get("reversion");
            workings.result(
                    "reversion",
                    reversion,
                    given.isGiven() ? GIVEN : Text.of("none given", "не задано"),
                    given.isGiven() ? given.signed() : 0);
        }
        value += discount(
                Text.of("Present terminal value", "Поточна вартість реверсії"),
                workings.figure("reversion"),
                rate,
                flows.size(),
                workings);
        if (section.get("surplus_assets").isGiven()) {
            value += workings.step(
                    Text.of("Surplus assets", "Надлишкові активи"),
                    GIVEN,
                    section.get("surplus_assets").amount());
        }
        if (section.get("debt").isGiven()) {
            value += workings.step(
                    Text.of("Debt", "Борг"), GIVEN, -section.get("debt").amount());
        }
        workings.result("value", VALUE, Text.NONE, value);
    }

    static Text year(int year) {
        return Text.of("Year {}", "Рік {}", year);
    }

    static double discount(Text label, double flow, double rate, int years, ValuationSteps workings) {
        return workings.step(
                label,
                Text.plain("{} / {}^{}", amount(flow), onePlus(rate), years),
                TimeValueOfMoney.presentValue(flow, rate, years));
    }
}
