package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;
import static org.solvencywatch.valuation.ValuationSteps.onePlus;
import static org.solvencywatch.valuation.ValuationSteps.percent;

import java.util.List;
import java.util.Locale;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The methods that value one asset by what it would cost. Each stands as a section, or as an asset's market value. */
enum CostApproach {
    REPLACEMENT_COST("Replacement cost", "Вартість заміщення"),
    WEAR_BY_AGE("Wear by the age of parts", "Знос за віком елементів"),
    WEAR_BY_WEIGHT("Wear by the weight of parts", "Знос за питомою вагою елементів"),
    LAND_RESIDUAL("Land as a residual", "Залишкова вартість землі"),
    GOODWILL("Goodwill", "Гудвіл");

    private static final Text VALUE = Text.of("Value", "Вартість");
    private static final Text WEAR = Text.of("Wear", "Знос");
    private static final int MAX_YEARS = 1000;

    private final String english;
    private final String ukrainian;

    CostApproach(String english, String ukrainian) {
        this.english = english;
        this.ukrainian = ukrainian;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text title() {
        return Text.of(english, ukrainian);
    }

    /** The last step is the result {@code value}. */
    double work(YamlField section, ValuationSteps workings) throws UnusableInputException {
        return switch (this) {
            case REPLACEMENT_COST -> replacement(section.taking("cost_new", "lacking", "age", "life"), workings);
            case WEAR_BY_AGE -> wearByAge(section.taking("parts"), workings);
            case WEAR_BY_WEIGHT -> wearByWeight(section.taking("cost_new", "land", "parts"), workings);
            case LAND_RESIDUAL -> landResidual(section.taking("building", "income", "rate", "life"), workings);
            case GOODWILL -> goodwill(section.taking("profit", "net_assets", "industry_return", "rate"), workings);
        };
    }

    private static double replacement(YamlField section, ValuationSteps workings) throws UnusableInputException {
        double cost = section.get("cost_new").amount();
        double lacking =
                section.get("lacking").isGiven() ? section.get("lacking").number(0, cost) : 0;
        double life = life(section);
        double age = section.get("age").number(0, life);
        return workings.result(
                "value",
                VALUE,
                Text.plain("({} − {}) × (1 − {} / {})", amount(cost), amount(lacking), years(age), years(life)),
                (cost - lacking) * (1 - age / life));
    }

    private static double wearByAge(YamlField section, ValuationSteps workings) throws UnusableInputException {
        double costNew = 0;
        double wear = 0;
        for (YamlField part : parts(section)) {
            double cost = part.taking("cost", "age", "life").get("cost").amount();
            double life = life(part);
            double age = part.get("age").number(0, life);
            costNew += cost;
            wear += workings.step(
                    ValuationSteps.name(part),
                    Text.plain("{} × {} / {}", amount(cost), years(age), years(life)),
                    cost * age / life);
        }
        workings.result("wear", WEAR, Text.NONE, wear);
        workings.result("cost_new", Text.of("Cost new", "Відновна вартість"), Text.NONE, costNew);
        return workings.result("value", VALUE, Text.plain("{} − {}", amount(costNew), amount(wear)), costNew - wear);
    }

    private static double wearByWeight(YamlField section, ValuationSteps workings) throws UnusableInputException {
        double weights = 0;
        double wear = 0;
        for (YamlField part : parts(section)) {
            double weight = part.taking("weight", "wear").get("weight").share();
            double worn = part.get("wear").share();
            weights += weight;
            wear += workings.add(
                    null,
                    ValuationSteps.name(part),
                    Text.plain("{} × {}", percent(weight), percent(worn)),
                    QuantityKind.RATE,
                    weight * worn);
        }
        if (Math.abs(weights - 1) > 1e-9) {
            throw section.get("parts")
                    .invalid(
                            "the weights add up to {}, not 100%",
                            "питомі ваги разом дають {}, а не 100%", percent(weights));
        }
        workings.add("wear", WEAR, Text.NONE, QuantityKind.RATE, wear);
        double cost = section.get("cost_new").amount();
        double land = section.get("land").amountOrZero();
        return workings.result(
                "value",
                VALUE,
                Text.plain("{} × {} + {}", amount(cost), onePlus(-wear), amount(land)),
                cost * (1 - wear) + land);
    }

    private static double landResidual(YamlField section, ValuationSteps workings) throws UnusableInputException {
        double building = section.get("building").amount();
        double income = section.get("income").amount();
        double rate = section.get("rate").positiveRate();
        double life = life(section);
        double land = workings.result(
                "land",
                Text.of("Land", "Земля"),
                Text.plain(
                        "({} − {} × ({} + 1 / {})) / {}",
                        amount(income),
                        amount(building),
                        percent(rate),
                        years(life),
                        percent(rate)),
                (income - building * (rate + 1 / life)) / rate);
        if (QuantityKind.AMOUNT.published(land) < 0) {
            workings.notes.add(
                    Text.of("The income does not even pay for the building.", "Доходу не вистачає навіть на будівлю."));
        }
        return workings.result("value", VALUE, Text.plain("{} + {}", amount(building), amount(land)), building + land);
    }

    private static double goodwill(YamlField section, ValuationSteps workings) throws UnusableInputException {
        double profit = section.get("profit").signed();
        double netAssets = section.get("net_assets").amount();
        double usual = section.get("industry_return").rate();
        double rate = section.get("rate").positiveRate();
        double value = (profit - netAssets * usual) / rate;
        if (QuantityKind.AMOUNT.published(value) < 0) {
            workings.notes.add(Text.of(
                    "The company earns less than its industry, so it has no goodwill.",
                    "Підприємство заробляє менше, ніж галузь, тому гудвілу немає."));
        }
        return workings.result(
                "value",
                VALUE,
                Text.plain("({} − {} × {}) / {}", amount(profit), amount(netAssets), percent(usual), percent(rate)),
                value);
    }

    private static List<YamlField> parts(YamlField section) throws UnusableInputException {
        List<YamlField> parts = section.get("parts").named();
        if (parts.isEmpty()) {
            throw section.get("parts").missing();
        }
        return parts;
    }

    private static double life(YamlField section) throws UnusableInputException {
        double life = section.get("life").number(0, MAX_YEARS);
        if (life == 0) {
            throw section.get("life").notPositive();
        }
        return life;
    }

    private static Text years(double years) {
        return QuantityKind.NUMBER.of(years);
    }
}
