package org.solvencywatch.valuation;

import static java.util.Objects.requireNonNull;
import static org.solvencywatch.i18n.NumberText.thousands;
import static org.solvencywatch.valuation.ValuationSteps.amount;
import static org.solvencywatch.valuation.ValuationSteps.onePlus;

import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.finance.TimeValueOfMoney;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;

/** What the assets fetch when they are sold off, less the costs of that, before any creditor is paid. */
record LiquidationMethod(ValuationSteps workings, double rate) {
    private static final Text VALUE = Text.of("Net liquidation value", "Чиста ліквідаційна вартість");
    private static final int MAX_MONTHS = 600;

    static void work(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation
                .input
                .get("liquidation")
                .taking("sales", "running_costs", "other_costs", "rate", "compounding");
        if (!section.isGiven() && valuation.filed != null) {
            byHaircuts(requireNonNull(CreditorRecovery.of(valuation.filed.accounts())), workings);
            return;
        }
        List<YamlField> sales = section.get("sales").named();
        if (sales.isEmpty()) {
            throw section.get("sales").missing();
        }
        LiquidationMethod schedule = new LiquidationMethod(workings, yearlyRate(section, valuation, workings));
        double value = 0;
        for (YamlField sale : sales) {
            value += schedule.sale(sale, valuation);
        }
        for (YamlField cost : section.get("running_costs").named()) {
            value += schedule.runningCost(cost);
        }
        for (YamlField cost : section.get("other_costs").named()) {
            value += workings.step(ValuationSteps.name(cost), ValuationSteps.GIVEN, -cost.amount());
        }
        workings.result("value", VALUE, Text.NONE, value);
        noteUnsold(valuation, section.get("sales"), workings);
    }

    private static void byHaircuts(CreditorRecovery recovery, ValuationSteps workings) {
        recovery.lots()
                .forEach(lot -> workings.step(
                        lot.assets().name().capitalised(),
                        Text.plain("{} × {}", thousands(lot.book()), onePlus(-lot.haircut())),
                        Hryvnias.toThousands(lot.proceeds())));
        workings.step(
                Text.of("Costs", "Витрати"),
                Text.plain("{} × {}", thousands(recovery.proceeds()), ValuationSteps.percent(recovery.costShare())),
                -Hryvnias.toThousands(recovery.costs()));
        workings.result("value", VALUE, Text.NONE, Hryvnias.toThousands(recovery.available()));
        workings.notes.add(Text.of(
                "No schedule of sales is given, so this is the filed balance sheet less haircuts. {}",
                "Графіка продажу не задано, тому це поданий баланс за вирахуванням ліквідаційних дисконтів. {}",
                CreditorRecovery.CAVEAT));
    }

    private static double yearlyRate(YamlField section, Valuation valuation, ValuationSteps workings)
            throws UnusableInputException {
        double rate = DiscountRates.of(section, valuation, workings);
        YamlField compounding = section.get("compounding");
        return compounding.isGiven() && compounding.choice("yearly", "monthly").equals("monthly")
                ? workings.add(
                        null,
                        Text.of("Compounded monthly", "Із щомісячним нарахуванням"),
                        Text.plain("(1 + {} / 12)^12 − 1", ValuationSteps.percent(rate)),
                        QuantityKind.RATE,
                        TimeValueOfMoney.compoundedMonthly(rate))
                : rate;
    }

    private double sale(YamlField sale, Valuation valuation) throws UnusableInputException {
        YamlField stated = sale.taking("proceeds", "months", "costs").get("proceeds");
        AdjustedAsset asset =
                stated.isGiven() ? null : AdjustedAsset.all(valuation).get(YamlField.normal(sale.key()));
        double proceeds = asset == null ? stated.amount() : asset.adjusted();
        double months = sale.get("months").number(0, MAX_MONTHS);
        double costs = sale.get("costs").isGiven() ? sale.get("costs").share() : 0;
        Text how = Text.plain(
                "{}{}{}",
                amount(proceeds),
                costs == 0 ? "" : Text.plain(" × {}", onePlus(-costs)),
                months == 0 ? "" : Text.plain(" / {}^({} / 12)", onePlus(rate), QuantityKind.NUMBER.of(months)));
        return workings.step(
                AdjustedAsset.nameOf(sale),
                how,
                TimeValueOfMoney.presentValue(proceeds * (1 - costs), rate, months / 12));
    }

    private double runningCost(YamlField cost) throws UnusableInputException {
        double monthly = cost.taking("monthly", "months").get("monthly").amount();
        int months = cost.get("months").whole(1, MAX_MONTHS);
        return workings.step(
                ValuationSteps.name(cost),
                Text.of(
                        "{} at the end of each of {} months, discounted",
                        "{} наприкінці кожного з {} міс., дисконтовано",
                        amount(monthly),
                        months),
                IntStream.rangeClosed(1, months)
                        .mapToDouble(month -> TimeValueOfMoney.presentValue(-monthly, rate, month / 12.0))
                        .sum());
    }

    private static void noteUnsold(Valuation valuation, YamlField sales, ValuationSteps workings)
            throws UnusableInputException {
        if (!valuation.isRefused(Valuation.NET_ASSETS)) {
            List<Text> unsold = AdjustedAsset.all(valuation).entrySet().stream()
                    .filter(each -> each.getValue().adjusted() > 0
                            && !sales.get(each.getKey()).isGiven())
                    .map(each -> each.getValue().name())
                    .toList();
            if (!unsold.isEmpty()) {
                workings.notes.add(Text.of(
                        "Only the schedule counts, and it does not name these assets: {}.",
                        "Враховано лише графік, а в ньому не названо таких активів: {}.",
                        Text.join("; ", unsold)));
            }
        }
    }
}
