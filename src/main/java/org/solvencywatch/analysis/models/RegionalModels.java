package org.solvencywatch.analysis.models;

import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.i18n.Text;

/** Models from Ukrainian and Russian practice. */
final class RegionalModels {
    private RegionalModels() {}

    static BankruptcyModel rModel() {
        return new ModelBuilder("r_model", "R-model", "R-модель")
                .origin("Fitted on Russian firms.")
                .caveats("Working capital all but decides it. It has no score where equity is not positive.")
                .add(8.38, "working_capital / assets")
                .add(1, "net_result / equity")
                .add(0.054, "sales / assets")
                .add(0.63, "net_result / costs")
                .zones(
                        "0 0.18 0.32 0.42",
                        new ModelZone(
                                "MAXIMAL",
                                ModelRisk.HIGH,
                                "highest probability, 90-100%",
                                "максимальна ймовірність, 90-100%"),
                        new ModelZone("HIGH", ModelRisk.HIGH, "high probability, 60-80%", "висока ймовірність, 60-80%"),
                        new ModelZone(
                                "MEDIUM",
                                ModelRisk.UNCERTAIN,
                                "medium probability, 35-50%",
                                "середня ймовірність, 35-50%"),
                        new ModelZone("LOW", ModelRisk.LOW, "low probability, 15-20%", "низька ймовірність, 15-20%"),
                        new ModelZone(
                                "MINIMAL",
                                ModelRisk.LOW,
                                "lowest probability, up to 10%",
                                "мінімальна ймовірність, до 10%"));
    }

    static BankruptcyModel saifullinKadykov() {
        return new ModelBuilder("saifullin_kadykov", "Saifullin-Kadykov", "Сайфулін і Кадиков")
                .origin("Saifullin and Kadykov: weights chosen so that a firm which just meets five norms scores 1.")
                .caveats("It is a rating against norms, and was not fitted on failures.")
                .add(2, "kz")
                .add(0.1, "kp")
                .add(0.08, "asset_turnover")
                .add(0.45, "operating_margin")
                .add(1, "pretax_result / avg(equity)")
                .zones(
                        "1",
                        new ModelZone("UNSATISFACTORY", ModelRisk.HIGH, "unsatisfactory", "стан незадовільний"),
                        new ModelZone("SATISFACTORY", ModelRisk.LOW, "satisfactory", "стан задовільний"));
    }

    static BankruptcyModel universal() {
        return new ModelBuilder("universal", "Universal discriminant", "Універсальна дискримінантна модель")
                .origin("The Ukrainian six-factor function, fitted on 850 firms of all industries.")
                .caveats("Slow-moving stock raises the score. It needs the cash held on 1 January.")
                .add(1.5, "net_cash_flow / liabilities")
                .add(0.08, "assets / liabilities")
                .add(10, "net_result / assets")
                .add(5, "net_result / sales")
                .add(0.3, "stock / sales")
                .add(0.1, "sales / assets")
                .zones(
                        "0 1 2",
                        new ModelZone(
                                "SEMI_BANKRUPT",
                                ModelRisk.HIGH,
                                "signs of near-bankruptcy",
                                "ознаки стану, близького до банкрутства"),
                        new ModelZone(
                                "THREATENED",
                                ModelRisk.HIGH,
                                "at risk unless it is restructured",
                                "без санації є ризик банкрутства"),
                        new ModelZone(
                                "UNBALANCED",
                                ModelRisk.UNCERTAIN,
                                "signs of financial imbalance",
                                "ознаки порушення фінансової рівноваги"),
                        new ModelZone("STABLE", ModelRisk.LOW, "financially stable", "фінансовий стан стійкий"));
    }

    static BankruptcyModel hardAssets() {
        return new ModelBuilder("hard_assets", "Funding of illiquid assets", "Фінансування важколіквідних активів")
                .origin(
                        "A test from Ukrainian courses in crisis management: what funds the assets that are hard to sell.")
                .caveats("Simplified forms do not show line 1510, so their long-term loans do not count.")
                .amount("avg(non_current_assets + stock)")
                .amount("avg(equity)")
                .amount("avg(1510)")
                .amount("avg(1600)")
                .scoredAs(
                        Text.of(
                                "1 if x1 ≤ x2; 2 if x1 ≤ x2 + x3; 3 if x1 ≤ x2 + x3 + x4; else 4",
                                "1, якщо x1 ≤ x2; 2, якщо x1 ≤ x2 + x3; 3, якщо x1 ≤ x2 + x3 + x4; інакше 4"),
                        RegionalModels::layersNeeded)
                .zones(
                        "1 2 3",
                        new ModelZone("VERY_LOW", ModelRisk.LOW, "very low probability", "дуже низька ймовірність"),
                        new ModelZone("POSSIBLE", ModelRisk.UNCERTAIN, "bankruptcy is possible", "банкрутство можливе"),
                        new ModelZone("HIGH", ModelRisk.HIGH, "high probability", "висока ймовірність"),
                        new ModelZone("VERY_HIGH", ModelRisk.HIGH, "very high probability", "дуже висока ймовірність"));
    }

    private static double layersNeeded(double[] factors) {
        double funding = 0;
        for (int layer = 1; layer < factors.length; layer++) {
            funding += factors[layer];
            if (Comparison.AT_MOST.holds(factors[0], funding)) {
                return layer;
            }
        }
        return factors.length;
    }
}
