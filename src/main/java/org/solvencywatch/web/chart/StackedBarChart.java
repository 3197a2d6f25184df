package org.solvencywatch.web.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.query.TotalsQuery;

/** A column for each period, with the critical companies stacked on the supercritical. */
public record StackedBarChart(Text title, ChartAxis axis, double width, List<Bar> bars) {
    private static final double WIDEST = 44;

    /** One bar. The tops are the SVG y coordinates of its two parts. */
    public record Bar(Period period, boolean labelled, double x, double worstTop, double top, Text words) {}

    public static StackedBarChart of(
            Text title,
            List<TotalsQuery.Quarter> quarters,
            ToDoubleFunction<SectorTotals.Count> figure,
            double leastStep) {
        ToDoubleFunction<TotalsQuery.Quarter> worst =
                quarter -> Math.max(0, figure.applyAsDouble(quarter.of(Standing.SUPERCRITICAL)));
        ToDoubleFunction<TotalsQuery.Quarter> bad =
                quarter -> Math.max(0, figure.applyAsDouble(quarter.of(Standing.CRITICAL)));
        ChartAxis axis = ChartAxis.over(
                quarters.stream().mapToDouble(each -> worst.applyAsDouble(each) + bad.applyAsDouble(each)), leastStep);
        List<Bar> bars = new ArrayList<>();
        for (TotalsQuery.Quarter quarter : quarters) {
            double below = worst.applyAsDouble(quarter);
            double above = bad.applyAsDouble(quarter);
            int decimals = leastStep > 0 ? 0 : 1;
            bars.add(new Bar(
                    quarter.period(),
                    ChartAxis.isLabelled(bars.size(), quarters.size()),
                    axis.x(bars.size(), quarters.size()),
                    axis.y(below),
                    axis.y(below + above),
                    Text.of(
                            "{}: critical {}, supercritical {}",
                            "{}: критичний стан — {}, надкритичний — {}",
                            quarter.period(),
                            NumberText.rounded(above, decimals, List.of()),
                            NumberText.rounded(below, decimals, List.of()))));
        }
        return new StackedBarChart(
                title,
                axis,
                ChartAxis.round(Math.min(WIDEST, 0.7 * (ChartAxis.RIGHT - axis.left()) / Math.max(1, quarters.size()))),
                bars);
    }
}
