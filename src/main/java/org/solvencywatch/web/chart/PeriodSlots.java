package org.solvencywatch.web.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.filing.Period;

/** The periods along a chart's horizontal axis: evenly spaced in time, so that one with no report leaves a gap. */
final class PeriodSlots {
    private static final int MOST = 16;

    private PeriodSlots() {}

    /** Years if all the periods are annual, else quarters; the latest {@value #MOST}. The periods are oldest first. */
    static List<Period> over(List<Period> periods) {
        if (periods.isEmpty()) {
            return List.of();
        }
        int step = periods.stream().allMatch(Period::isAnnual) ? 4 : 1;
        Period last = periods.get(periods.size() - 1);
        int count = Math.min(MOST, (last.ordinal() - periods.get(0).ordinal()) / step + 1);
        return IntStream.range(0, count)
                .mapToObj(slot -> last.plus(-step * (count - 1 - slot)))
                .toList();
    }
}
