package org.solvencywatch.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.solvencywatch.analysis.rating.League;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Period;

/** The companies of one section that reported for one period, boiled down to what placing one among them takes. */
final class PeerGroup {
    /** Among fewer, a percentile says nothing. */
    static final int FEWEST = 5;

    private static final int STEPS = 99;

    /** Which group. */
    record Key(Period period, String section) {
        static Key of(Listing listing) {
            return new Key(listing.period(), listing.section());
        }
    }

    private final Instant countedAt = Instant.now();
    private final int size;
    private final League levels;
    private final League growth;
    /** For each ratio, the values that one must exceed to be above 1%, 2% and so on of the group. */
    private final double[][] steps;

    PeerGroup(Sql sql, Key key, Rules rules) {
        List<double[]> ratios = new ArrayList<>();
        List<double[]> levelRows = new ArrayList<>();
        List<double[]> growthRows = new ArrayList<>();
        sql.each(
                "SELECT ratios, profile FROM figures WHERE period = ? AND section = ?",
                row -> {
                    byte[] profile = row.getBytes(2);
                    ratios.add(Measures.ratios(row.getBytes(1)));
                    levelRows.add(Measures.levels(profile));
                    growthRows.add(Measures.growth(profile));
                },
                key.period().ordinal(),
                key.section());
        size = ratios.size();
        levels = new League(levelRows, rules);
        growth = new League(growthRows, rules);
        steps = IntStream.range(0, Measures.RATIOS.size())
                .mapToObj(i -> steps(ratios.stream()
                        .mapToDouble(row -> row[i])
                        .filter(value -> !Double.isNaN(value))
                        .toArray()))
                .toArray(double[][]::new);
    }

    private static double[] steps(double[] values) {
        Arrays.sort(values);
        return values.length < FEWEST
                ? new double[0]
                : LongStream.rangeClosed(1, STEPS)
                        .mapToDouble(percent -> values[(int) ((percent * values.length + 99) / 100 - 1)])
                        .toArray();
    }

    Peers.Placing place(Key key, byte[] packedRatios, byte[] profile) {
        double[] ratios = Measures.ratios(packedRatios);
        Map<String, Integer> percentiles = new TreeMap<>();
        for (int i = 0; i < ratios.length; i++) {
            double value = ratios[i];
            if (!Double.isNaN(value) && steps[i].length > 0) {
                percentiles.put(Measures.RATIOS.get(i), (int)
                        Arrays.stream(steps[i]).filter(step -> step < value).count());
            }
        }
        return new Peers.Placing(
                key.period(),
                key.section(),
                size,
                countedAt,
                percentiles,
                levels.place(Measures.levels(profile)),
                growth.place(Measures.growth(profile)));
    }
}
