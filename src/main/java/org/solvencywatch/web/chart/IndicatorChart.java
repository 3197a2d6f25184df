package org.solvencywatch.web.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.SolvencyIndicators;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.web.shared.DisplayFormat;

/** A line chart of Пп, Кп or Кз by quarter, with its norms. */
public record IndicatorChart(Text title, ChartAxis axis, List<Double> norms, List<Dot> dots) {

    /** One period's point. It has no {@code y} without a value, and is off the scale if it is an outlier. */
    public record Dot(
            Period period,
            boolean labelled,
            double x,
            @Nullable Double y,
            Text value,
            boolean missed,
            boolean offScale) {}

    private record Series(
            Text title,
            Function<SolvencyIndicators, @Nullable Double> figure,
            Predicate<LevelVerdict> missed,
            List<Double> norms,
            double reach) {}

    /** The assessments are one company's, oldest first. */
    public static List<IndicatorChart> of(List<Assessment> assessments, Rules rules) {
        List<Period> slots =
                PeriodSlots.over(assessments.stream().map(Assessment::period).toList());
        List<Assessment> drawn = assessments.stream()
                .filter(each -> slots.contains(each.period()))
                .toList();
        return Stream.of(
                        new Series(
                                Text.of("{}, UAH thousand", "{}, тис. грн", IndicatorNames.PP),
                                SolvencyIndicators::pp,
                                LevelVerdict::hasNegativePp,
                                List.of(0.0),
                                Double.MAX_VALUE),
                        new Series(
                                IndicatorNames.KP,
                                SolvencyIndicators::kp,
                                LevelVerdict::hasLowCoverage,
                                List.of(
                                        rules.coverage().value(),
                                        rules.supercriticalCoverage().value()),
                                6),
                        new Series(
                                IndicatorNames.KZ,
                                SolvencyIndicators::kz,
                                LevelVerdict::hasLowOwnFunds,
                                List.of(rules.ownFunds().value()),
                                3))
                .map(series -> of(series, slots, drawn))
                .toList();
    }

    private static IndicatorChart of(Series series, List<Period> slots, List<Assessment> drawn) {
        double[] values = drawn.stream()
                .map(each -> series.figure().apply(each.indicators()))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .toArray();
        // Only an outlier is left off the scale: a company that is always far out still shows its trend.
        double median = Arrays.stream(values)
                .map(Math::abs)
                .sorted()
                .skip(Math.max(0, values.length - 1) / 2)
                .findFirst()
                .orElse(0);
        double reach = Math.max(series.reach(), 3 * median);
        ChartAxis axis = ChartAxis.over(
                DoubleStream.concat(
                        Arrays.stream(values).map(value -> Math.max(-reach, Math.min(reach, value))),
                        series.norms().stream().mapToDouble(norm -> norm)),
                0);
        List<Dot> dots = new ArrayList<>();
        for (Period period : slots) {
            Optional<Assessment> filed =
                    drawn.stream().filter(each -> each.period().equals(period)).findFirst();
            Double value =
                    filed.map(each -> series.figure().apply(each.indicators())).orElse(null);
            LevelVerdict verdict = filed.map(Assessment::verdict).orElse(null);
            dots.add(new Dot(
                    period,
                    ChartAxis.isLabelled(dots.size(), slots.size()),
                    axis.x(dots.size(), slots.size()),
                    value == null ? null : axis.y(value),
                    series.reach() == Double.MAX_VALUE
                            ? DisplayFormat.amount(value)
                            : DisplayFormat.ratio(value, series.norms()),
                    verdict != null && series.missed().test(verdict),
                    value != null && !axis.holds(value)));
        }
        return new IndicatorChart(series.title(), axis, series.norms(), dots);
    }

    /** The line breaks at a period with no report or no value. */
    public String path() {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (Dot dot : dots) {
            if (dot.y() != null) {
                path.append(joined ? " L" : " M").append(dot.x()).append(',').append(dot.y());
            }
            joined = dot.y() != null;
        }
        return path.toString().strip();
    }

    public Text legend() {
        return Text.of(
                "- - norm {}  ●\u00a0met  ▼\u00a0not\u00a0met{}",
                "- - норма {}  ●\u00a0дотримано  ▼\u00a0не\u00a0дотримано{}",
                Text.join(
                        Text.of(" and ", " і "),
                        norms.stream().map(NumberText::of).toList()),
                dots.stream().anyMatch(Dot::offScale)
                        ? Text.of("  ↕\u00a0off\u00a0the\u00a0scale", "  ↕\u00a0поза\u00a0шкалою")
                        : Text.NONE);
    }
}
