package org.solvencywatch.backtest;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** A square plot, laid out for SVG. Both axes run from zero to {@code max}. */
public record CurveChart(Text title, Text across, Text up, double max, List<Line> lines) {
    /** The side of the plot, in the units of the template's view box. */
    public static final int SIDE = 300;

    private static final int TICKS = 4;

    /** A place on the plot, in the units of its axes. */
    public record Point(double x, double y) {}

    /** One curve, with its CSS class and whether its points are marked. */
    public record Line(Text name, String style, boolean dotted, List<Point> points) {}

    public List<Double> ticks() {
        return IntStream.rangeClosed(0, TICKS).mapToObj(i -> max * i / TICKS).toList();
    }

    public Text label(double tick) {
        return Text.plain("{}%", NumberText.of((double) Math.round(tick * 1e5) / 1e3));
    }

    public String x(double value) {
        return String.format(Locale.ROOT, "%.1f", SIDE * value / max);
    }

    public String y(double value) {
        return x(max - value);
    }

    public String path(Line line) {
        return line.points().stream()
                .map(point -> x(point.x()) + "," + y(point.y()))
                .distinct()
                .collect(joining(" "));
    }
}
