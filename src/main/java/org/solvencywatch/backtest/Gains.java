package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How many cases a reader has met after each stretch of a list, read from its highest score down. */
record Gains(List<Stop> stops) {
    /** Companies that tie are read together. */
    record Stop(int read, int cases) {}

    static Gains of(double[] scores, IntPredicate isCase, int[] companies) {
        double[] all =
                Arrays.stream(companies).mapToDouble(i -> scores[i]).sorted().toArray();
        double[] cases = Arrays.stream(companies)
                .filter(isCase)
                .mapToDouble(i -> scores[i])
                .sorted()
                .toArray();
        List<Stop> stops = new ArrayList<>(List.of(new Stop(all.length, cases.length)));
        // Between one case and the next the line is flat, so only its corners are kept.
        Arrays.stream(cases)
                .distinct()
                .flatMap(score -> DoubleStream.of(score, Math.nextUp(score)))
                .forEach(least -> stops.add(new Stop(
                        all.length - Roc.countBelow(all, least), cases.length - Roc.countBelow(cases, least))));
        stops.add(new Stop(0, 0));
        Collections.reverse(stops);
        return new Gains(stops.stream().distinct().toList());
    }

    Stop end() {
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
        Stop from = stops.get(next - 1);
        Stop to = stops.get(next);
        return (from.cases() + (to.cases() - from.cases()) * (read - from.read()) / (to.read() - from.read()))
                / end().cases();
    }
}
