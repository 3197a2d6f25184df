package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A cumulative gains curve: how many cases are found by reading a list from its highest score down. */
record GainsCurve(List<Point> stops) {
    /** Companies that tie are read together. */
    record Point(int read, int cases) {}

    static GainsCurve of(double[] scores, IntPredicate isCase, int[] companies) {
        double[] all =
                Arrays.stream(companies).mapToDouble(i -> scores[i]).sorted().toArray();
        double[] cases = Arrays.stream(companies)
                .filter(isCase)
                .mapToDouble(i -> scores[i])
                .sorted()
                .toArray();
        List<Point> stops = new ArrayList<>(List.of(new Point(all.length, cases.length)));
        // Between one case and the next the line is flat, so only its corners are kept.
        Arrays.stream(cases)
                .distinct()
                .flatMap(score -> DoubleStream.of(score, Math.nextUp(score)))
                .forEach(min -> stops.add(new Point(
                        all.length - RocAuc.countBelow(all, min), cases.length - RocAuc.countBelow(cases, min))));
        stops.add(new Point(0, 0));
        Collections.reverse(stops);
        return new GainsCurve(stops.stream().distinct().toList());
    }

    Point end() {
        return stops.get(stops.size() - 1);
    }

    /** The share of all cases in this top share of the list, a tie across its end counting pro rata; null with no case. */
    @Nullable
    Double casesInTop(double share) {
        if (end().cases() == 0) {
            return null;
        }
        double read = share * end().read();
        int next = 1;
        while (stops.get(next).read() < read) {
            next++;
        }
        Point from = stops.get(next - 1);
        Point to = stops.get(next);
        return (from.cases() + (to.cases() - from.cases()) * (read - from.read()) / (to.read() - from.read()))
                / end().cases();
    }
}
