package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** Values a company as assets less liabilities, at book and adjusted values. */
final class NetAssetsMethod {
    private NetAssetsMethod() {}

    static void work(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        Collection<AdjustedAsset> assets = AdjustedAsset.all(valuation).values();
        YamlField owed = valuation.input.get("liabilities");
        OptionalDouble liabilities = liabilities(valuation);
        if (assets.isEmpty()) {
            throw valuation.input.get("assets").missing();
        }
        assets.stream()
                .filter(each -> each.book() != 0 || each.adjusted() != 0)
                .forEach(each -> workings.step(each.name(), each.how(), each.adjusted()));
        double adjusted = workings.result(
                "adjusted_assets",
                Text.of("Adjusted assets", "Скориговані активи"),
                Text.NONE,
                assets.stream().mapToDouble(AdjustedAsset::adjusted).sum());
        double book = workings.result(
                "book_assets",
                Text.of("Book assets", "Активи за балансом"),
                Text.NONE,
                assets.stream().mapToDouble(AdjustedAsset::book).sum());
        double debts = workings.result(
                "liabilities",
                Text.of("Liabilities", "Зобов’язання"),
                owed.isGiven() ? ValuationSteps.GIVEN : valuation.asFiled(),
                liabilities.orElseThrow(owed::missing));
        workings.result(
                "book_value",
                Text.of("Book net assets", "Чисті активи за балансом"),
                Text.plain("{} − {}", amount(book), amount(debts)),
                book - debts);
        workings.result(
                "value",
                Text.of("Adjusted net assets", "Скориговані чисті активи"),
                Text.plain("{} − {}", amount(adjusted), amount(debts)),
                adjusted - debts);
    }

    /** One amount or the sum of named ones; else as filed. */
    static OptionalDouble liabilities(Valuation valuation) throws UnusableInputException {
        YamlField owed = valuation.input.get("liabilities");
        if (!owed.isGiven()) {
            return valuation.filedTerm("liabilities");
        }
        double total = 0;
        for (YamlField debt : owed.isSingle() ? List.of(owed) : owed.named()) {
            total += debt.amount();
        }
        return OptionalDouble.of(total);
    }
}
