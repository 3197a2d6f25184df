package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;
import static org.solvencywatch.valuation.ValuationSteps.percent;

import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** The price of a share after an issue, and its rate against nominal. */
final class ShareMethods {
    private static final double MAX_NUMBER = 1e15;

    private ShareMethods() {}

    /** Prices are in hryvnias a share. */
    static void priceAfterIssue(YamlField section, ValuationSteps workings) throws UnusableInputException {
        section.taking("shares", "market_price", "new_shares", "issue_price", "nominal");
        double old = section.get("shares").number(1, MAX_NUMBER);
        double market = section.get("market_price").number(0, MAX_NUMBER);
        double issued = section.get("new_shares").number(0, MAX_NUMBER);
        double price = section.get("issue_price").number(0, MAX_NUMBER);
        workings.add(
                "price",
                Text.of("Price of a share after the issue, UAH", "Курс акції після емісії, грн"),
                Text.plain(
                        "({} × {} + {} × {}) / {}",
                        number(old),
                        number(market),
                        number(issued),
                        number(price),
                        number(old + issued)),
                QuantityKind.NUMBER,
                (old * market + issued * price) / (old + issued));
        if (section.get("nominal").isGiven()) {
            double nominal = section.get("nominal").number(0, price);
            workings.result(
                    "share_premium",
                    Text.of("Share premium", "Емісійний дохід"),
                    Text.plain("{} × ({} − {}) / {}", number(issued), number(price), number(nominal), number(1000)),
                    issued * (price - nominal) / 1000);
        }
    }

    static void rates(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation.input.get("share_rate").taking("capital", "equity", "net_result", "rate");
        double capital = valuation.givenOrFiled(
                section.get("capital"),
                "registered_capital",
                Text.of("Registered capital", "Зареєстрований капітал"),
                workings);
        if (section.get("equity").isGiven() || valuation.filed != null) {
            double equity = valuation.givenOrFiled(
                    section.get("equity"), "equity", Text.of("Equity", "Власний капітал"), workings);
            workings.ratio("book_rate", Text.of("Book rate", "Балансовий курс"), QuantityKind.RATE, equity, capital);
            if (!section.get("net_result").isGiven() && !section.get("rate").isGiven()) {
                return;
            }
        }
        double profit = valuation.givenOrFiled(
                section.get("net_result"), "net_result", Text.of("Net result", "Чистий результат"), workings);
        double rate = DiscountRates.of(section, valuation, workings);
        Text label = Text.of("Capitalised rate", "Курс за капіталізованою вартістю");
        if (profit <= 0 || rate == 0 || capital <= 0) {
            workings.none(
                    "capitalised_rate",
                    label,
                    Text.of(
                            "the result, the rate and the capital must all be above zero",
                            "результат, ставка й капітал мають бути більшими за нуль"));
        } else {
            workings.add(
                    "capitalised_rate",
                    label,
                    Text.plain("{} / {} / {}", amount(profit), percent(rate), amount(capital)),
                    QuantityKind.RATE,
                    profit / rate / capital);
        }
    }

    private static Text number(double value) {
        return QuantityKind.NUMBER.of(value);
    }
}
