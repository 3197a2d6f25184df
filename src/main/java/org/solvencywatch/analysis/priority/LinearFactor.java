package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A factor as the logistic form reads it: in a bounded range, so that one outlier cannot decide a score. */
public record LinearFactor(PriorityFactor factor, Transform transform) {
    /**
     * A function of the part {@code a} and the whole {@code b}, in thousands.
     *
     * @param inverse from its result back to the factor's figure
     */
    public record Transform(String words, DoubleBinaryOperator function, DoubleUnaryOperator inverse) {}

    /** Clipped, because size predicts little among the smallest firms and among the largest. */
    private static final Transform SIZE = new Transform(
            "ln(100 + clip(a, 0, 500000))",
            (a, b) -> StrictMath.log(100 + clip(a, 0, 500_000)),
            x -> Math.rint(StrictMath.exp(x) - 100));

    private static final Transform SHARE = new Transform("clip(a / max(b, 1), 0, 1)", (a, b) -> over(a, b, 1), x -> x);

    private static final Transform SMALL_SHARE = new Transform(
            "ln(0.001 + clip(a / max(b, 1), 0, 1))",
            (a, b) -> StrictMath.log(0.001 + over(a, b, 1)),
            x -> StrictMath.exp(x) - 0.001);

    private static final Transform COVER = new Transform(
            "clip(ln((1 + max(a, 0)) / (1 + max(b, 0))), -2, 2)",
            (a, b) -> clip(StrictMath.log((1 + Math.max(a, 0)) / (1 + Math.max(b, 0))), -2, 2),
            StrictMath::exp);

    private static final Transform LOSS =
            new Transform("clip(a / max(b, 1), -0.25, 0)", (a, b) -> -over(-a, b, 0.25), x -> x);

    private static final Transform TURNS = new Transform(
            "ln(0.01 + clip(a / max(b, 1), 0, 10))",
            (a, b) -> StrictMath.log(0.01 + over(a, b, 10)),
            x -> StrictMath.exp(x) - 0.01);

    private static final Transform KEPT = new Transform("clip(a / b, 0, 1)", (a, b) -> clip(a / b, 0, 1), x -> x);

    /** Every logistic model file has exactly these, so the list never changes. */
    public static final List<LinearFactor> ALL = List.of(
            of("liabilities", SIZE),
            of("size", SIZE),
            of("coverage", COVER),
            of("cash", SMALL_SHARE),
            of("receivables", SHARE),
            of("trade_payables", SHARE),
            of("loans", SHARE),
            of("state_and_wage_debts", SMALL_SHARE),
            of("result", LOSS),
            of("turnover", TURNS),
            of("sales_trend", KEPT));

    private static final Map<String, LinearFactor> BY_ID =
            ALL.stream().collect(toUnmodifiableMap(each -> each.factor().id(), each -> each));

    public static LinearFactor named(String id) {
        return requireNonNull(BY_ID.get(id), id);
    }

    public double value(PriorityFactor.Amounts amounts) {
        return transform.function().applyAsDouble(amounts.part(), amounts.whole());
    }

    public String formula() {
        return transform.words() + "; " + factor.amountsInCodes();
    }

    private static LinearFactor of(String id, Transform transform) {
        return new LinearFactor(PriorityFactors.named(id), transform);
    }

    /** A clipped ratio. With no assets, any debt gives the maximum, and no debt gives zero. */
    private static double over(double part, double whole, double max) {
        return clip(part / Math.max(whole, 1), 0, max);
    }

    private static double clip(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }
}
