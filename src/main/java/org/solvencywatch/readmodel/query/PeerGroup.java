package org.solvencywatch.readmodel.query;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.solvencywatch.analysis.rating.PeerBenchmark;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.RatioBlobCodec;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;

/** The percentiles and rating benchmarks of the companies of one KVED section that reported for one period. */
public final class PeerGroup {
    /** The fewest values that percentiles are given for. */
    static final int FEWEST = 5;

    private static final int STEPS = 99;

    /** Which group. */
    public record Key(Period period, String section) {
        public static Key of(WatchlistRow listing) {
            return new Key(listing.period(), listing.section());
        }
    }

    private final Instant countedAt;
    private final int size;
    private final PeerBenchmark levels;
    private final PeerBenchmark growth;
    /** For each ratio, the values that one must exceed to be above 1%, 2% and so on of the group. */
    private final double[][] steps;

    PeerGroup(SqlConnection sql, Key key, Rules rules, Instant now) {
        countedAt = now;
        List<double[]> ratios = new ArrayList<>();
        List<double[]> levelRows = new ArrayList<>();
        List<double[]> growthRows = new ArrayList<>();
        sql.each(
                "SELECT ratios, profile FROM assessments WHERE period = ? AND section = ?",
                row -> {
                    byte[] profile = row.getBytes(2);
                    ratios.add(RatioBlobCodec.ratios(row.getBytes(1)));
                    levelRows.add(RatioBlobCodec.levels(profile));
                    growthRows.add(RatioBlobCodec.growth(profile));
                },
                key.period().ordinal(),
                key.section());
        size = ratios.size();
        levels = new PeerBenchmark(levelRows, rules);
        growth = new PeerBenchmark(growthRows, rules);
        steps = IntStream.range(0, RatioBlobCodec.RATIOS.size())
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

    PeerQuery.PeerPosition place(Key key, byte[] packedRatios, byte[] profile) {
        double[] ratios = RatioBlobCodec.ratios(packedRatios);
        Map<String, Integer> percentiles = new TreeMap<>();
        for (int i = 0; i < ratios.length; i++) {
            double value = ratios[i];
            if (!Double.isNaN(value) && steps[i].length > 0) {
                percentiles.put(RatioBlobCodec.RATIOS.get(i), (int)
                        Arrays.stream(steps[i]).filter(step -> step < value).count());
            }
        }
        return new PeerQuery.PeerPosition(
                key.period(),
                key.section(),
                size,
                countedAt,
                percentiles,
                levels.place(RatioBlobCodec.levels(profile)),
                growth.place(RatioBlobCodec.growth(profile)));
    }
}
