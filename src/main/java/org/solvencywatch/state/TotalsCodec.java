package org.solvencywatch.state;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Tally;

/** The state encoding of what is added up over companies. Each sum is kept by the partition of companies that it covers. */
public final class TotalsCodec {
    /** One section's tallies, and the rules that the latest of them was made by. */
    public record Tallies(Map<Integer, Tally> byPartition, String rulesVersion) {
        public static final Tallies NONE = new Tallies(Map.of(), "");
    }

    private TotalsCodec() {}

    public static byte[] encode(Tallies tallies) {
        return writeEach(tallies.byPartition(), (out, tally) -> {
                    writeCounts(out, tally.byLevel());
                    writeCounts(out, tally.byStanding());
                })
                .text(tallies.rulesVersion())
                .toBytes();
    }

    public static Tallies tallies(byte @Nullable [] encoded) {
        if (encoded == null) {
            return Tallies.NONE;
        }
        StateInput in = new StateInput(encoded);
        return new Tallies(
                readEach(in, from -> new Tally(readCounts(from, Level.class), readCounts(from, Standing.class))),
                in.format() < 3 ? "" : in.text());
    }

    public static byte[] encode(Map<Integer, InputTotals> inputs) {
        return writeEach(
                        inputs,
                        (out, each) -> out.number(each.accepted())
                                .number(each.superseded())
                                .number(each.repeated())
                                .number(each.rejected()))
                .toBytes();
    }

    public static Map<Integer, InputTotals> inputs(byte @Nullable [] encoded) {
        return encoded == null
                ? Map.of()
                : readEach(
                        new StateInput(encoded),
                        in -> new InputTotals(in.number(), in.number(), in.number(), in.number()));
    }

    private static <T> StateOutput writeEach(Map<Integer, T> byPartition, BiConsumer<StateOutput, T> write) {
        StateOutput out = new StateOutput().number(byPartition.size());
        new TreeMap<>(byPartition).forEach((partition, sum) -> write.accept(out.number(partition), sum));
        return out;
    }

    private static <T> Map<Integer, T> readEach(StateInput in, Function<StateInput, T> read) {
        Map<Integer, T> byPartition = new HashMap<>();
        for (int left = in.whole(); left > 0; left--) {
            byPartition.put(in.whole(), read.apply(in));
        }
        return byPartition;
    }

    private static void writeCounts(StateOutput out, Map<? extends Enum<?>, Tally.Count> counts) {
        out.number(counts.size());
        counts.forEach((key, count) -> out.text(key.name())
                .number(count.companies())
                .blob(count.liabilities().toByteArray()));
    }

    private static <K extends Enum<K>> Map<K, Tally.Count> readCounts(StateInput in, Class<K> type) {
        Map<K, Tally.Count> counts = new EnumMap<>(type);
        for (int left = in.whole(); left > 0; left--) {
            counts.put(Enum.valueOf(type, in.text()), new Tally.Count(in.number(), new BigInteger(in.blob())));
        }
        return counts;
    }
}
