package org.solvencywatch.analysis.finance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** Yearly cash flows in thousands, the first of them today. */
public record CashFlowPlan(List<Double> flows) {
    private static final double MIN_RATE = -0.99;
    private static final double MAX_RATE = 100;

    /** How finely rates are searched, as a step of ln(1 + rate). */
    private static final double STEP = 0.001;

    /** A smaller amount is floating-point error. */
    private static final double HALF_A_HRYVNIA = 0.0005;

    public CashFlowPlan discounted(double rate) {
        return new CashFlowPlan(IntStream.range(0, flows.size())
                .mapToObj(year -> TimeValueOfMoney.presentValue(flows.get(year), rate, year))
                .toList());
    }

    public double total() {
        return inflows() - outlays();
    }

    public double inflows() {
        return flows.stream().mapToDouble(flow -> Math.max(0, flow)).sum();
    }

    public double outlays() {
        return flows.stream().mapToDouble(flow -> Math.max(0, -flow)).sum();
    }

    public double npv(double rate) {
        return discounted(rate).total();
    }

    /** Each rate from −99% to 10,000% at which the NPV is zero. Flows that change sign again can have several. */
    public List<Double> internalRates() {
        List<Double> rates = new ArrayList<>();
        if (inflows() == 0 || outlays() == 0) {
            return rates;
        }
        for (int i = (int) (StrictMath.log1p(MIN_RATE) / STEP); i * STEP < StrictMath.log1p(MAX_RATE); i++) {
            double from = StrictMath.expm1(i * STEP);
            double to = StrictMath.expm1((i + 1) * STEP);
            if (npv(from) == 0) {
                rates.add(from);
            } else if (Math.signum(npv(from)) == -Math.signum(npv(to))) {
                rates.add(new BrentSolver(1e-12).solve(200, this::npv, from, to));
            }
        }
        return rates;
    }

    /** The years until the running total stops being negative for good; null where it ends negative. */
    public @Nullable Double payback() {
        double total = 0;
        double years = 0;
        for (int year = 0; year < flows.size(); year++) {
            if (total < -HALF_A_HRYVNIA) {
                // A year's flow is taken to come evenly.
                years = flows.get(year) > -total ? year - 1 - total / flows.get(year) : year;
            }
            total += flows.get(year);
        }
        return total < -HALF_A_HRYVNIA ? null : years;
    }
}
