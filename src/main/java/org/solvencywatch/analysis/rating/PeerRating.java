package org.solvencywatch.analysis.rating;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;

/** Ranks a group by each member's distance from a reference company that has the group's best value of every indicator. */
public final class PeerRating {
    /** Higher is better in all of them. */
    public record Indicator(String id, Formula formula, Rule weight) {
        Indicator(String id, String formula) {
            this(
                    id,
                    Ratios.formula(formula),
                    Rule.number("rating." + id + ".weight", "1", 0, 1000, "Its weight in the weighted distance"));
        }

        Indicator(String ratio) {
            this(ratio, ratio);
        }
    }

    /** A distance from the reference, and its rank from 1 for the nearest. Equal distances share a rank. */
    public record Place(double distance, int rank) {}

    /** One member's places among {@code of} ranked members; it has a value for {@code known} indicators. */
    public record Result(Place plain, Place weighted, int known, int of) {}

    public static final List<Indicator> INDICATORS = List.of(
            new Indicator("pretax_return_on_assets", "pretax_result / avg(assets)"),
            new Indicator("return_on_assets"),
            new Indicator("return_on_equity"),
            new Indicator("return_on_production_funds", "pretax_result / avg(1010 + stock)"),
            new Indicator("operating_margin"),
            new Indicator("pretax_margin", "pretax_result / sales"),
            new Indicator("net_margin"),
            new Indicator("asset_turnover"),
            new Indicator("fixed_asset_yield", "sales / avg(1000 + 1010)"),
            new Indicator("current_asset_turnover"),
            new Indicator("stock_turnover"),
            new Indicator("receivables_turnover"),
            new Indicator("cash_turnover", "sales / avg(ready_money)"),
            new Indicator("equity_turnover"),
            new Indicator("current_liquidity"),
            new Indicator("quick_to_short_debt"),
            new Indicator("autonomy"),
            new Indicator("own_funds_in_stock"));

    private PeerRating() {}

    public static Stream<Rule> rules() {
        return INDICATORS.stream().map(Indicator::weight);
    }

    /** Takes each member's levels, or each one's growth. A member with no values at all is not ranked. */
    public static <K> Map<K, Result> of(Map<K, Map<String, Double>> group, Rules rules) {
        Map<K, double[]> rows = new LinkedHashMap<>();
        group.forEach((member, values) -> rows.put(member, row(values)));
        PeerBenchmark benchmark = new PeerBenchmark(List.copyOf(rows.values()), rules);
        Map<K, Result> results = new LinkedHashMap<>();
        rows.forEach((member, row) -> results.computeIfAbsent(member, unranked -> benchmark.place(row)));
        return results;
    }

    /** Values by id, in the order of the indicators, with NaN where there is none. */
    public static double[] row(Map<String, Double> values) {
        return INDICATORS.stream()
                .mapToDouble(each -> values.getOrDefault(each.id(), Double.NaN))
                .toArray();
    }
}
