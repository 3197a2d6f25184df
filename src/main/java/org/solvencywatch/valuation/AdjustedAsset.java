package org.solvencywatch.valuation;

import static java.util.stream.Collectors.joining;
import static org.solvencywatch.valuation.ValuationSteps.amount;
import static org.solvencywatch.valuation.ValuationSteps.onePlus;
import static org.solvencywatch.valuation.ValuationSteps.percent;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.recovery.AssetClass;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;

/** An asset's book value and adjusted value, with the formula of the adjustment. */
record AdjustedAsset(Text name, double book, double adjusted, Text how) {
    /** The assets by key: the filed balance's classes, if there is one, overridden by the case file's. */
    static Map<String, AdjustedAsset> all(Valuation valuation) throws UnusableInputException {
        Map<String, AdjustedAsset> assets = new LinkedHashMap<>();
        Assessment filed = valuation.filed;
        if (filed != null) {
            for (AssetClass each : AssetClass.ALL) {
                double book = Hryvnias.toThousands(each.bookValue(filed.accounts()));
                assets.put(each.id(), new AdjustedAsset(each.name().capitalised(), book, book, valuation.asFiled()));
            }
        }
        for (YamlField asset : valuation.input.get("assets").named()) {
            AdjustedAsset known = assets.get(YamlField.normal(asset.key()));
            // Under another name, an asset that is on the balance would be counted twice.
            if (filed != null && known == null && !asset.get("book").isGiven()) {
                throw asset.invalid(
                        "with filings, an asset is one of {}; for one that is not on the balance, state its book value, which may be 0",
                        "за наявності звітності актив має бути одним із таких: {}; для активу поза балансом вкажіть балансову вартість, хоча б 0",
                        AssetClass.ALL.stream().map(AssetClass::id).collect(joining(", ")));
            }
            assets.put(YamlField.normal(asset.key()), of(asset, known));
        }
        return assets;
    }

    /** The name of the class that the key stands for, else the user's own words. */
    static Text nameOf(YamlField asset) {
        return AssetClass.ALL.stream()
                .filter(each -> each.id().equals(YamlField.normal(asset.key())))
                .findFirst()
                .map(each -> each.name().capitalised())
                .orElse(ValuationSteps.name(asset));
    }

    private static AdjustedAsset of(YamlField asset, @Nullable AdjustedAsset filed) throws UnusableInputException {
        Text name = nameOf(asset);
        if (asset.isSingle()) {
            return new AdjustedAsset(name, asset.amount(), asset.amount(), ValuationSteps.GIVEN);
        }
        asset.taking("book", "market", "change", "fetches", "share").atMostOneOf("market", "change", "fetches");
        double book =
                filed == null || asset.get("book").isGiven() ? asset.get("book").amount() : filed.book;
        YamlField fetches = asset.get("fetches");
        YamlField share = asset.get("share");
        if (!fetches.isGiven() && !asset.get("change").isGiven()) {
            if (share.isGiven()) {
                throw share.invalid(
                        "it needs change or fetches, to say what happens to that share",
                        "потрібно вказати «change» або «fetches»: що стається з цією часткою");
            }
            return asset.get("market").isGiven()
                    ? atMarket(name, book, asset.get("market"))
                    : new AdjustedAsset(name, book, book, Text.of("book value", "за балансом"));
        }
        double factor =
                fetches.isGiven() ? fetches.rate() : 1 + asset.get("change").change();
        Text times = fetches.isGiven()
                ? percent(factor)
                : onePlus(asset.get("change").change());
        double part = share.isGiven() ? share.share() : 1;
        Text how = part == 1
                ? Text.plain("{} × {}", amount(book), times)
                : Text.plain("{} × ({} + {} × {})", amount(book), percent(1 - part), percent(part), times);
        return new AdjustedAsset(name, book, book * (1 - part + part * factor), how);
    }

    /** The market value is an amount, or a method of the cost approach with its inputs. */
    private static AdjustedAsset atMarket(Text name, double book, YamlField market) throws UnusableInputException {
        if (market.isSingle()) {
            return new AdjustedAsset(
                    name,
                    book,
                    market.amount(),
                    Text.of("market value; book {}", "ринкова вартість; за балансом {}", amount(book)));
        }
        String[] keys = Stream.of(CostApproach.values()).map(CostApproach::key).toArray(String[]::new);
        market.taking(keys).atMostOneOf(keys);
        CostApproach method = Stream.of(CostApproach.values())
                .filter(each -> market.get(each.key()).isGiven())
                .findFirst()
                .orElseThrow(market::missing);
        ValuationSteps workings = new ValuationSteps();
        double value = QuantityKind.AMOUNT.published(method.work(market.get(method.key()), workings));
        if (value < 0) {
            throw market.invalid("it comes to {}, which is negative", "виходить від’ємне значення {}", amount(value));
        }
        Text formula = workings.steps.get(workings.steps.size() - 1).how();
        return new AdjustedAsset(
                name,
                book,
                value,
                Text.of("{}: {}; book {}", "{}: {}; за балансом {}", method.title(), formula, amount(book)));
    }
}
