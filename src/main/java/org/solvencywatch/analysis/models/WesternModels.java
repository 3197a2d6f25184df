package org.solvencywatch.analysis.models;

import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.i18n.Text;

/** Models fitted on Canadian, British, French, American and German firms. */
final class WesternModels {
    private static final ModelZone THREATENED =
            new ModelZone("THREATENED", ModelRisk.HIGH, "signs of bankruptcy risk", "є ознаки загрози банкрутства");
    private static final ModelZone UNCLEAR =
            new ModelZone("UNCLEAR", ModelRisk.UNCERTAIN, "inconclusive", "зона невизначеності");
    private static final ModelZone SOUND =
            new ModelZone("SOUND", ModelRisk.LOW, "no signs of bankruptcy risk", "ознак загрози банкрутства немає");

    private WesternModels() {}

    static BankruptcyModel springate() {
        return new ModelBuilder("springate", "Springate", "Спрінгейт")
                .origin("Springate, 1978, on Canadian firms, by Altman's method.")
                .caveats("It has no grey zone, and small current liabilities make its third factor swing.")
                .add(1.03, "working_capital / assets")
                .add(3.07, "ebit / assets")
                .add(0.66, "pretax_result / current_liabilities")
                .add(0.4, "sales / assets")
                .zones("0.862", THREATENED, SOUND);
    }

    static BankruptcyModel lis() {
        return new ModelBuilder("lis", "Lis", "Ліс")
                .origin("Lis, 1972, on British firms.")
                .caveats("A high share of current assets passes it alone, however they are funded.")
                .add(0.063, "current_assets / assets")
                .add(0.092, "operating_result / assets")
                .add(0.057, "1420 / assets")
                .add(0.001, "equity / liabilities")
                .zones("0.037", THREATENED, SOUND);
    }

    static BankruptcyModel taffler() {
        return new ModelBuilder("taffler", "Taffler", "Таффлер")
                .origin("Taffler, 1977, on listed British firms.")
                .caveats("In this textbook form current liabilities raise the score, so deep debt can look safe.")
                .add(0.53, "operating_result / current_liabilities")
                .add(0.13, "current_assets / liabilities")
                .add(0.18, "current_liabilities / assets")
                .add(0.16, "sales / assets")
                .zones(
                        "0.2 0.3",
                        THREATENED,
                        UNCLEAR,
                        new ModelZone(
                                "GOOD_PROSPECTS",
                                ModelRisk.LOW,
                                "good long-term prospects",
                                "добрі довгострокові перспективи"));
    }

    static BankruptcyModel conanHolder() {
        return new ModelBuilder("conan_holder", "Conan-Holder", "Конан і Гольдер")
                .origin("Conan and Holder, on 95 small and medium industrial firms.")
                .caveats(
                        "It foretells late payment, not bankruptcy, and needs the full form. Its zones meet half-way between"
                                + " the published scores: −0.164, −0.131, −0.107, −0.087, −0.068, −0.026, 0.002, 0.048 and 0.210.")
                .add(-0.16, "quick_assets / assets")
                .add(-0.22, "(equity + 1595) / assets")
                .add(0.87, "2250 / sales")
                .add(0.10, "staff_costs / (staff_costs + depreciation + operating_result)")
                .add(-0.24, "(operating_result + depreciation) / liabilities")
                .zones(
                        "-0.1475 -0.119 -0.097 -0.0775 -0.047 -0.012 0.025 0.129",
                        IntStream.of(10, 20, 30, 40, 50, 70, 80, 90, 100)
                                .mapToObj(WesternModels::latePayment)
                                .toArray(ModelZone[]::new));
    }

    private static ModelZone latePayment(int chance) {
        ModelRisk risk = chance >= 70 ? ModelRisk.HIGH : chance <= 30 ? ModelRisk.LOW : ModelRisk.UNCERTAIN;
        return new ModelZone(
                "LATE_" + chance,
                risk,
                chance + "% probability of late payment",
                "імовірність затримки платежів " + chance + "%");
    }

    static BankruptcyModel beaver() {
        return new ModelBuilder("beaver", "Beaver", "Бівер")
                .origin("Beaver, 1966: the best of his one-ratio tests, on American firms.")
                .caveats("It needs depreciation, which simplified forms do not show.")
                .add(1, "cash_flow_to_debt")
                .extra("net_to_assets", "net_to_assets")
                .extra("debt_to_assets", "debt_to_assets")
                .extra("own_working_to_assets", "own_working_capital / assets")
                .extra("kp", "kp")
                .zones("0.17 0.4", THREATENED, UNCLEAR, SOUND);
    }

    static BankruptcyModel beermann() {
        FormulaValue undefined = FormulaValue.missing(new MissingReason(
                MissingReason.Code.NOT_APPLICABLE,
                Text.of("scored from given factors only", "розраховується лише за заданими чинниками")));
        ModelBuilder builder = new ModelBuilder("beermann", "Beermann", "Беєрман")
                .origin("Beermann, on German firms.")
                .caveats("Textbooks disagree on what its ten factors are, so only the `score` command computes it.");
        DoubleStream.of(0.077, 0.813, 0.124, -0.105, -0.063, 0.061, 0.268, 0.217, 0.012, 0.165)
                .forEach(weight -> builder.add(
                        weight,
                        Formula.atom("given", Set.of(), accounts -> undefined)
                                .named(Text.of("given by the user", "задає користувач"))));
        return builder.zones("0.236 0.32", SOUND, UNCLEAR, THREATENED);
    }
}
