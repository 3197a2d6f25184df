package org.solvencywatch.web.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.query.TrendPoint;
import org.solvencywatch.web.shared.DisplayNames;

/** A column for each period, as high as all that was reported for it, with the gravest verdicts at its foot. */
public record StackedBarChart(Text title, ChartAxis axis, double width, List<Bar> bars) {
    /** The verdicts that have a part of their own, from the foot up. */
    public static final List<SummaryVerdict> STACKED =
            List.of(SummaryVerdict.SUPERCRITICAL, SummaryVerdict.CRITICAL, SummaryVerdict.UNDECIDED);

    private static final double WIDEST = 44;

    /** One column. It has no parts if nobody reported for its period. */
    public record Bar(Period period, boolean labelled, double x, List<Part> parts, Text words) {}

    /** A part of a column, between two SVG y coordinates. The style names its fill. */
    public record Part(String style, double bottom, double top) {}

    /** The charts of companies and of their liabilities. The points are oldest first. */
    public static List<StackedBarChart> of(List<TrendPoint> points) {
        boolean billions =
                points.stream().anyMatch(point -> point.reported().sum().thousands() >= 1e6);
        return List.of(
                of(
                        Text.of("Companies that reported", "Підприємства, що подали звіт"),
                        points,
                        totals -> (double) totals.companies(),
                        0),
                of(
                        billions
                                ? Text.of("Their liabilities, UAH bn", "Їхні зобов’язання, млрд грн")
                                : Text.of("Their liabilities, UAH m", "Їхні зобов’язання, млн грн"),
                        points,
                        totals -> Math.max(0, totals.sum().thousands()) / (billions ? 1e6 : 1e3),
                        1));
    }

    private static StackedBarChart of(
            Text title, List<TrendPoint> points, ToDoubleFunction<ReportTotals> figure, int decimals) {
        Map<Period, ReportTotals> reported =
                points.stream().collect(Collectors.toMap(TrendPoint::period, TrendPoint::reported));
        List<Period> slots =
                PeriodSlots.over(points.stream().map(TrendPoint::period).toList());
        ChartAxis axis = ChartAxis.over(
                slots.stream().map(reported::get).filter(Objects::nonNull).mapToDouble(figure), decimals == 0 ? 1 : 0);
        List<Bar> bars = new ArrayList<>();
        for (Period period : slots) {
            ReportTotals totals = reported.get(period);
            bars.add(new Bar(
                    period,
                    ChartAxis.isLabelled(bars.size(), slots.size()),
                    axis.x(bars.size(), slots.size()),
                    totals == null ? List.of() : parts(totals, figure, axis),
                    totals == null ? Text.of("no reports", "звітів немає") : words(totals, figure, decimals)));
        }
        return new StackedBarChart(
                title,
                axis,
                ChartAxis.round(Math.min(WIDEST, 0.7 * (ChartAxis.RIGHT - axis.left()) / Math.max(1, slots.size()))),
                bars);
    }

    private static List<Part> parts(ReportTotals totals, ToDoubleFunction<ReportTotals> figure, ChartAxis axis) {
        List<Part> parts = new ArrayList<>();
        double below = 0;
        for (SummaryVerdict verdict : STACKED) {
            double above = below + figure.applyAsDouble(totals.of(verdict));
            parts.add(new Part(DisplayNames.tone(verdict), axis.y(below), axis.y(above)));
            below = above;
        }
        parts.add(new Part("rest", axis.y(below), axis.y(Math.max(below, figure.applyAsDouble(totals)))));
        return parts;
    }

    private static Text words(ReportTotals totals, ToDoubleFunction<ReportTotals> figure, int decimals) {
        Function<ReportTotals, Text> number =
                each -> NumberText.rounded(figure.applyAsDouble(each), decimals, List.of());
        return Text.of(
                "{} in all. {}",
                "усього {}. {}",
                number.apply(totals),
                Text.join(
                        "; ",
                        STACKED.stream()
                                .map(verdict -> Text.plain(
                                        "{}: {}", DisplayNames.of(verdict), number.apply(totals.of(verdict))))
                                .toList()));
    }
}
