package org.solvencywatch.valuation;

import static java.util.Objects.requireNonNull;
import static org.solvencywatch.valuation.Workings.amount;
import static org.solvencywatch.valuation.Workings.onePlus;

import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.value.TimeValue;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;

/** What the assets fetch when they are sold off, less the costs of that, before any creditor is paid. */
final class Liquidation {
    private static final Text VALUE = Text.of("Net liquidation value", "Чиста ліквідаційна вартість");
    private static final int MOST_MONTHS = 600;

    private final Workings workings;
    private final double rate;

    private Liquidation(Workings workings, double rate) {
        this.workings = workings;
        this.rate = rate;
    }

    static void work(Valuation valuation, Workings workings) throws Unusable {
        Input section = valuation
                .input
                .get("liquidation")
                .taking("sales", "running_costs", "other_costs", "rate", "compounding");
        if (!section.isGiven() && valuation.filed != null) {
            byHaircuts(requireNonNull(Recovery.of(valuation.filed.accounts())), workings);
            return;
        }
        List<Input> sales = section.get("sales").named();
        if (sales.isEmpty()) {
            throw section.get("sales").missing();
        }
        Liquidation schedule = new Liquidation(workings, yearlyRate(section, valuation, workings));
        double value = 0;
        for (Input sale : sales) {
            value += schedule.sale(sale, valuation);
        }
        for (Input cost : section.get("running_costs").named()) {
            value += schedule.runningCost(cost);
        }
        for (Input cost : section.get("other_costs").named()) {
            value += workings.step(Workings.name(cost), Workings.GIVEN, -cost.amount());
        }
        workings.result("value", VALUE, Text.NONE, value);
        noteUnsold(valuation, section.get("sales"), workings);
    }

    private static void byHaircuts(Recovery recovery, Workings workings) {
        recovery.lots()
                .forEach(lot -> workings.step(
                        lot.assets().name().capitalised(),
                        Text.plain("{} × {}", Numbers.thousands(lot.book()), onePlus(-lot.haircut())),
                        Hryvnias.toThousands(lot.proceeds())));
        workings.step(
                Text.of("Costs", "Витрати"),
                Text.plain("{} × {}", Numbers.thousands(recovery.proceeds()), Workings.percent(recovery.costShare())),
                -Hryvnias.toThousands(recovery.costs()));
        workings.result("value", VALUE, Text.NONE, Hryvnias.toThousands(recovery.available()));
        workings.notes.add(Text.of(
                "The case has no schedule of sales, so this is the filed balance less haircuts. {}",
                "Графіка продажу не задано, тому це поданий баланс за вирахуванням знижок. {}",
                Recovery.CAVEAT));
    }

    private static double yearlyRate(Input section, Valuation valuation, Workings workings) throws Unusable {
        double rate = Rates.of(section, valuation, workings);
        Input compounding = section.get("compounding");
        return compounding.isGiven() && compounding.choice("yearly", "monthly").equals("monthly")
                ? workings.add(
                        null,
                        Text.of("Compounded monthly", "Із щомісячним нарахуванням"),
                        Text.plain("(1 + {} / 12)^12 − 1", Workings.percent(rate)),
                        Quantity.RATE,
                        TimeValue.compoundedMonthly(rate))
                : rate;
    }

    private double sale(Input sale, Valuation valuation) throws Unusable {
        Input stated = sale.taking("proceeds", "months", "costs").get("proceeds");
        Holding holding = stated.isGiven() ? null : Holding.all(valuation).get(Input.normal(sale.key()));
        double proceeds = holding == null ? stated.amount() : holding.adjusted();
        double months = sale.get("months").number(0, MOST_MONTHS);
        double costs = sale.get("costs").isGiven() ? sale.get("costs").share() : 0;
        Text how = Text.plain(
                "{}{}{}",
                amount(proceeds),
                costs == 0 ? "" : Text.plain(" × {}", onePlus(-costs)),
                months == 0 ? "" : Text.plain(" / {}^({} / 12)", onePlus(rate), Quantity.NUMBER.of(months)));
        return workings.step(
                Workings.name(sale), how, TimeValue.presentValue(proceeds * (1 - costs), rate, months / 12));
    }

    private double runningCost(Input cost) throws Unusable {
        double monthly = cost.taking("monthly", "months").get("monthly").amount();
        int months = cost.get("months").whole(1, MOST_MONTHS);
        return workings.step(
                Workings.name(cost),
                Text.of(
                        "{} at the end of each of {} months, discounted",
                        "{} наприкінці кожного з {} міс., дисконтовано",
                        amount(monthly),
                        months),
                IntStream.rangeClosed(1, months)
                        .mapToDouble(month -> TimeValue.presentValue(-monthly, rate, month / 12.0))
                        .sum());
    }

    private static void noteUnsold(Valuation valuation, Input sales, Workings workings) throws Unusable {
        if (!valuation.isRefused(Valuation.NET_ASSETS)) {
            List<Text> unsold = Holding.all(valuation).entrySet().stream()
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
