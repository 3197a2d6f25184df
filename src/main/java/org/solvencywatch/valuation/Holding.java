package org.solvencywatch.valuation;

import static java.util.stream.Collectors.joining;
import static org.solvencywatch.valuation.Workings.amount;
import static org.solvencywatch.valuation.Workings.onePlus;
import static org.solvencywatch.valuation.Workings.percent;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.recovery.AssetClass;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.monitor.Assessment;

/** An asset at its book value and at its adjusted one, with how that was got. */
record Holding(Text name, double book, double adjusted, Text how) {
    /** The classes of the filed balance, if there is one, with the case's assets laid over them. By key. */
    static Map<String, Holding> all(Valuation valuation) throws Unusable {
        Map<String, Holding> holdings = new LinkedHashMap<>();
        Assessment filed = valuation.filed;
        if (filed != null) {
            for (AssetClass each : AssetClass.ALL) {
                double book = Hryvnias.toThousands(each.bookValue(filed.accounts()));
                holdings.put(each.id(), new Holding(each.name().capitalised(), book, book, valuation.asFiled()));
            }
        }
        for (Input asset : valuation.input.get("assets").named()) {
            Holding known = holdings.get(Input.normal(asset.key()));
            // Under another name, an asset that is on the balance would be counted twice.
            if (filed != null && known == null && !asset.get("book").isGiven()) {
                throw asset.bad("with filings, an asset is one of "
                        + AssetClass.ALL.stream().map(AssetClass::id).collect(joining(", "))
                        + "; for one that is not on the balance, state its book value, which may be 0");
            }
            holdings.put(Input.normal(asset.key()), of(asset, known));
        }
        return holdings;
    }

    private static Holding of(Input asset, @Nullable Holding filed) throws Unusable {
        Text name = filed == null ? Workings.name(asset) : filed.name;
        if (asset.isSingle()) {
            return new Holding(name, asset.amount(), asset.amount(), Workings.GIVEN);
        }
        asset.taking("book", "market", "change", "fetches", "share").atMostOneOf("market", "change", "fetches");
        double book =
                filed == null || asset.get("book").isGiven() ? asset.get("book").amount() : filed.book;
        Input fetches = asset.get("fetches");
        Input share = asset.get("share");
        if (!fetches.isGiven() && !asset.get("change").isGiven()) {
            if (share.isGiven()) {
                throw share.bad("it needs change or fetches, to say what happens to that share");
            }
            return asset.get("market").isGiven()
                    ? new Holding(
                            name,
                            book,
                            asset.get("market").amount(),
                            Text.of("market value; book {}", "ринкова вартість; за балансом {}", amount(book)))
                    : new Holding(name, book, book, Text.of("book value", "за балансом"));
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
        return new Holding(name, book, book * (1 - part + part * factor), how);
    }
}
