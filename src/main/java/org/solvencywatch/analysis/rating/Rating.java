package org.solvencywatch.analysis.rating;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;

/** Ranks a group by each member's distance from a reference company that has the group's best value of every indicator. */
public final class Rating {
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

    /**
     * A distance from the reference, and its rank from 1 for the nearest. Equal distances share a rank.
     */
    public record Place(double distance, int rank) {}

    /**
     * One member's places.
     *
     * @param known how many of the indicators it has a value of
     * @param of how many members were ranked
     */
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

    private Rating() {}

    public static Stream<Rule> rules() {
        return INDICATORS.stream().map(Indicator::weight);
    }

    /** Takes each member's levels, or each one's growth. A member with no values at all is not ranked. */
    public static <K> Map<K, Result> of(Map<K, Map<String, Double>> group, Rules rules) {
        List<K> members = group.keySet().stream()
                .filter(key -> !requireNonNull(group.get(key)).isEmpty())
                .toList();
        List<Map<String, Double>> values =
                members.stream().map(key -> requireNonNull(group.get(key))).toList();
        List<Place> plain = places(values, indicator -> 1);
        List<Place> weighted = places(values, indicator -> rules.number(indicator.weight()));
        Map<K, Result> results = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            results.put(
                    members.get(i),
                    new Result(plain.get(i), weighted.get(i), values.get(i).size(), members.size()));
        }
        return results;
    }

    private static List<Place> places(List<Map<String, Double>> members, ToDoubleFunction<Indicator> weight) {
        double[] squares = new double[members.size()];
        for (Indicator indicator : INDICATORS) {
            DoubleSummaryStatistics range = members.stream()
                    .map(member -> member.get(indicator.id()))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            // Against a best that is not positive, the worse a value the better it would look.
            if (range.getMax() <= 0) {
                continue;
            }
            for (int i = 0; i < squares.length; i++) {
                // A gap must never help: negative equity, say, takes the return on equity away.
                double value = members.get(i).getOrDefault(indicator.id(), Math.min(0, range.getMin()));
                double shortfall = 1 - value / range.getMax();
                squares[i] += weight.applyAsDouble(indicator) * shortfall * shortfall;
            }
        }
        Map<Double, Integer> ranks = new HashMap<>();
        double[] sorted = DoubleStream.of(squares).sorted().toArray();
        for (int i = 0; i < sorted.length; i++) {
            ranks.putIfAbsent(sorted[i], i + 1);
        }
        return DoubleStream.of(squares)
                .mapToObj(square -> new Place(Math.sqrt(square), requireNonNull(ranks.get(square))))
                .toList();
    }
}
