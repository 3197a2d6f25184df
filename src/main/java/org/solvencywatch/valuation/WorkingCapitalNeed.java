package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;

import java.util.List;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The working capital that a cycle of purchase, production and sale ties up. */
final class WorkingCapitalNeed {
    private static final int MAX_DAYS = 3650;

    /** A stage of the cycle, and the period's costs that are tied up in it. */
    private record Stage(Text name, double days, double costs) {}

    private WorkingCapitalNeed() {}

    static void work(YamlField section, ValuationSteps workings) throws UnusableInputException {
        section.taking("period_days", "costs", "days");
        int period = section.get("period_days").whole(1, MAX_DAYS);
        YamlField costs = section.get("costs").required().taking("materials", "labour", "overheads", "administration");
        YamlField days = section.get("days")
                .required()
                .taking("store", "supplier_credit", "production", "finished_goods", "receivables");
        double materials = costs.get("materials").amountOrZero();
        double production = materials
                + costs.get("labour").amountOrZero()
                + costs.get("overheads").amountOrZero();
        double all = production + costs.get("administration").amountOrZero();
        List<Stage> stages = List.of(
                new Stage(
                        Text.of(
                                "Materials in store, less suppliers' credit",
                                "Матеріали на складі без кредиту постачальників"),
                        days(days.get("store")) - days(days.get("supplier_credit")),
                        materials),
                new Stage(Text.of("Production", "Виробництво"), days(days.get("production")), production),
                new Stage(Text.of("Finished goods", "Готова продукція"), days(days.get("finished_goods")), production),
                new Stage(Text.of("Receivables", "Дебіторська заборгованість"), days(days.get("receivables")), all));
        double elective = 0;
        for (Stage stage : stages) {
            elective += workings.step(
                    stage.name(), formula(stage.costs(), period, stage.days()), stage.costs() / period * stage.days());
        }
        workings.result(
                "elective",
                Text.of("Need, by the elective method", "Потреба за елективним методом"),
                Text.of("the sum of the stages", "сума за стадіями"),
                elective);
        double cycle = stages.stream().mapToDouble(Stage::days).sum();
        workings.result(
                "cumulative",
                Text.of("Need, by the cumulative method", "Потреба за кумулятивним методом"),
                formula(all, period, cycle),
                all / period * cycle);
    }

    private static double days(YamlField field) throws UnusableInputException {
        return field.isGiven() ? field.number(0, MAX_DAYS) : 0;
    }

    private static Text formula(double costs, int period, double days) {
        return Text.plain("{} / {} × {}", amount(costs), period, QuantityKind.NUMBER.of(days));
    }
}
