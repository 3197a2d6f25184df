package org.solvencywatch.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.view.Totals;

/** A column for each period, with the critical companies stacked on the supercritical. */
public record Bars(Text title, Axis axis, double width, List<Bar> bars) {
    private static final double WIDEST = 44;

    /** The heights are where each part ends, on the page. */
    public record Bar(Period period, boolean labelled, double x, double worstTop, double top, Text words) {}

    static Bars of(Text title, List<Totals.Quarter> quarters, ToDoubleFunction<Tally.Count> figure, double leastStep) {
        ToDoubleFunction<Totals.Quarter> worst =
                quarter -> Math.max(0, figure.applyAsDouble(quarter.of(Standing.SUPERCRITICAL)));
        ToDoubleFunction<Totals.Quarter> bad =
                quarter -> Math.max(0, figure.applyAsDouble(quarter.of(Standing.CRITICAL)));
        Axis axis = Axis.over(
                quarters.stream().mapToDouble(each -> worst.applyAsDouble(each) + bad.applyAsDouble(each)), leastStep);
        List<Bar> bars = new ArrayList<>();
        for (Totals.Quarter quarter : quarters) {
            double below = worst.applyAsDouble(quarter);
            double above = bad.applyAsDouble(quarter);
            int decimals = leastStep > 0 ? 0 : 1;
            bars.add(new Bar(
                    quarter.period(),
                    Axis.isLabelled(bars.size(), quarters.size()),
                    axis.x(bars.size(), quarters.size()),
                    axis.y(below),
                    axis.y(below + above),
                    Text.of(
                            "{}: critical {}, supercritical {}",
                            "{}: критичний стан — {}, надкритичний — {}",
                            quarter.period(),
                            Numbers.rounded(above, decimals, List.of()),
                            Numbers.rounded(below, decimals, List.of()))));
        }
        return new Bars(
                title,
                axis,
                Axis.round(Math.min(WIDEST, 0.7 * (Axis.RIGHT - axis.left()) / Math.max(1, quarters.size()))),
                bars);
    }
}
