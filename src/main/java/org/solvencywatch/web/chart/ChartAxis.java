package org.solvencywatch.web.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;

/** A chart's vertical axis, with round ticks, and the SVG dimensions that all charts share. */
public record ChartAxis(List<Double> ticks) {
    public static final int WIDTH = 400;
    public static final int HEIGHT = 210;
    static final int TOP = 14;
    public static final int BOTTOM = 184;
    public static final int RIGHT = 392;
    private static final int LETTER = 7;

    /** An axis that covers the values and zero. */
    static ChartAxis over(DoubleStream values, double leastStep) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
        double rough = Math.max(leastStep, range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / 4 : 1);
        int power = (int) Math.floor(Math.log10(rough));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -power))
                .filter(each -> each.doubleValue() >= rough)
                .findFirst()
                .orElse(BigDecimal.valueOf(10, -power));
        long first = (long) Math.floor(range.getMin() / step.doubleValue());
        long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step.doubleValue()));
        return new ChartAxis(LongStream.rangeClosed(first, last)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toList());
    }

    /** A value beyond the scale is put at its edge. */
    public double y(double value) {
        double share = (value - ticks.get(0)) / (ticks.get(ticks.size() - 1) - ticks.get(0));
        return round(BOTTOM - Math.min(1, Math.max(0, share)) * (BOTTOM - TOP));
    }

    boolean holds(double value) {
        return value >= ticks.get(0) && value <= ticks.get(ticks.size() - 1);
    }

    /** The x at which the plot starts, right of the longest label. */
    public int left() {
        return 10
                + LETTER
                        * ticks.stream()
                                .mapToInt(tick ->
                                        NumberText.of(tick).in(Language.EN).length())
                                .max()
                                .orElseThrow();
    }

    /** The x of the middle of a slot, out of {@code slots} equal ones. */
    double x(int slot, int slots) {
        return round(left() + (slot + 0.5) * (RIGHT - left()) / slots);
    }

    /** Whether a slot's period is written under it. The last always is. */
    static boolean isLabelled(int slot, int slots) {
        return (slots - 1 - slot) % ((slots + 4) / 5) == 0;
    }

    public static double round(double coordinate) {
        return Math.rint(coordinate * 10) / 10;
    }
}
