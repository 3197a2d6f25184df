package org.solvencywatch.analysis.classification;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Fact;

/** The borrower's points that come from facts. A fact that is not stated earns nothing, and is left out. */
final class BorrowerFactPoints {
    private static final Formula COVER = Ratios.formula(
            "((monthly_receipts - monthly_fixed_costs) * loan_months - other_obligations) / loan_with_interest");

    private static final ThresholdScale<Integer> COVER_POINTS = ThresholdScale.higherIsBetter(
            Rule.cuts(
                    "class.borrower.receipts_cover",
                    "0.25 0.5 1 1.5 2",
                    "Where the points for receipts over the loan change"),
            List.of(0, 10, 25, 50, 75, 100));
    private static final ThresholdScale<Integer> OTHER_BANKS = ThresholdScale.lowerIsBetter(
            Rule.cuts("class.borrower.other_banks_share", "0.25 0.5 0.75", "Where the points for that fact change"),
            List.of(25, 10, 0, -25));
    private static final ThresholdScale<Integer> DAYS_LATE = ThresholdScale.lowerIsBetter(
            Rule.cuts("class.borrower.past_loans_days_late", "0 10 30 60", "Where the points for that fact change"),
            List.of(25, -10, -20, -30, -50));
    private static final ThresholdScale<Integer> AGE = ThresholdScale.higherIsBetter(
            Rule.cuts("class.borrower.years_in_business", "1 3 5", "Where the points for that fact change"),
            List.of(5, 10, 25, 50));

    static final List<Rule> RULES = List.of(COVER_POINTS.cuts(), OTHER_BANKS.cuts(), DAYS_LATE.cuts(), AGE.cuts());

    private record Item(Fact fact, String scale, ToIntBiFunction<Double, Rules> points) {
        Item(Fact fact, ThresholdScale<Integer> scale) {
            this(fact, scale.describe(String::valueOf), scale::stepOf);
        }

        static Item flag(Fact fact, int yes, int no) {
            return new Item(fact, "yes: " + yes + "; no: " + no, (value, rules) -> value != 0 ? yes : no);
        }

        static Item choice(Fact fact, int... points) {
            String scale = IntStream.range(0, points.length)
                    .mapToObj(i -> (i + 1) + ": " + points[i])
                    .collect(joining("; "));
            return new Item(fact, scale, (value, rules) -> points[value.intValue() - 1]);
        }
    }

    private static final List<Item> RECORD = List.of(
            Item.flag(Fact.RECEIPTS_RISING, 50, 0),
            new Item(Fact.OTHER_BANKS_SHARE, OTHER_BANKS),
            new Item(Fact.PAST_LOANS_DAYS_LATE, DAYS_LATE),
            Item.flag(Fact.LOANS_ON_SCHEDULE, 25, -10));

    private static final List<Item> JUDGEMENT = List.of(
            Item.choice(Fact.LOCATION, 25, 10, 5, 0),
            new Item(Fact.YEARS_IN_BUSINESS, AGE),
            Item.flag(Fact.SEASONAL, -20, 0),
            Item.flag(Fact.STRONG_MARKET_POSITION, 30, 0),
            Item.flag(Fact.REGULAR_COUNTERPARTIES, 25, 0),
            Item.flag(Fact.EXPORT_REVENUE, 25, 0),
            Item.choice(Fact.MANAGEMENT_QUALITY, -20, 0, 20),
            Item.flag(Fact.LITIGATION, -30, 0),
            Item.flag(Fact.STATE_SUPPORT, 20, 0));

    private BorrowerFactPoints() {}

    /** For account turnover and credit history. */
    static Map<String, Double> record(PeriodAccounts accounts) {
        Map<String, Double> points = earned(RECORD, accounts);
        FormulaValue cover = COVER.of(accounts);
        if (cover.isKnown()) {
            points.put("receipts_cover", (double) COVER_POINTS.stepOf(cover.number(), accounts.rules()));
        }
        return points;
    }

    static Map<String, Double> judgement(PeriodAccounts accounts, BorrowerIndustry industry) {
        Map<String, Double> points = earned(JUDGEMENT, accounts);
        if (industry != BorrowerIndustry.AGRICULTURE) {
            points.remove(Fact.STATE_SUPPORT.key());
        }
        return points;
    }

    private static Map<String, Double> earned(List<Item> items, PeriodAccounts accounts) {
        Map<String, Double> points = new LinkedHashMap<>();
        for (Item item : items) {
            Double stated = accounts.fact(item.fact());
            if (stated != null) {
                points.put(item.fact().key(), (double) item.points().applyAsInt(stated, accounts.rules()));
            }
        }
        return points;
    }

    static String describe() {
        return "| From facts | Counts as | Points |\n|---|---|---|\n"
                + "| " + COVER.codes() + " | record | " + COVER_POINTS.describe(String::valueOf) + " |\n"
                + rows(RECORD, "record") + rows(JUDGEMENT, "judgement");
    }

    private static String rows(List<Item> items, String kind) {
        return items.stream()
                .map(item -> "| `" + item.fact().key() + "` | " + kind + " | " + item.scale() + " |\n")
                .collect(joining());
    }
}
