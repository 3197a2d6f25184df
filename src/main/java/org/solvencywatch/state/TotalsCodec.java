package org.solvencywatch.state;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.SectorTotals;

/** Encodes and decodes sector and input totals. Each is kept by partition, so resending one is harmless. */
public final class TotalsCodec {
    /** One KVED section's totals by partition, and the rules version of the latest change. */
    public record SectorPartials(Map<Integer, SectorTotals> byPartition, String rulesVersion) {
        static final SectorPartials NONE = new SectorPartials(Map.of(), "");
    }

    private TotalsCodec() {}

    public static byte[] encode(SectorPartials partials) {
        return writeEach(partials.byPartition(), (out, totals) -> {
                    writeCounts(out, totals.byLevel());
                    writeCounts(out, totals.byStanding());
                })
                .writeString(partials.rulesVersion())
                .toBytes();
    }

    public static SectorPartials decodeSector(byte @Nullable [] encoded) {
        if (encoded == null) {
            return SectorPartials.NONE;
        }
        StateDecoder in = new StateDecoder(encoded);
        return new SectorPartials(
                readEach(in, from -> new SectorTotals(readCounts(from, Level.class), readCounts(from, Standing.class))),
                in.format() < 3 ? "" : in.readString());
    }

    public static byte[] encode(Map<Integer, InputTotals> inputs) {
        return writeEach(
                        inputs,
                        (out, each) -> out.writeLong(each.accepted())
                                .writeLong(each.superseded())
                                .writeLong(each.repeated())
                                .writeLong(each.rejected()))
                .toBytes();
    }

    public static Map<Integer, InputTotals> decodeInputs(byte @Nullable [] encoded) {
        return encoded == null
                ? Map.of()
                : readEach(
                        new StateDecoder(encoded),
                        in -> new InputTotals(in.readLong(), in.readLong(), in.readLong(), in.readLong()));
    }

    private static <T> StateEncoder writeEach(Map<Integer, T> byPartition, BiConsumer<StateEncoder, T> write) {
        StateEncoder out = new StateEncoder().writeLong(byPartition.size());
        new TreeMap<>(byPartition).forEach((partition, sum) -> write.accept(out.writeLong(partition), sum));
        return out;
    }

    private static <T> Map<Integer, T> readEach(StateDecoder in, Function<StateDecoder, T> read) {
        Map<Integer, T> byPartition = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            byPartition.put(in.readInt(), read.apply(in));
        }
        return byPartition;
    }

    private static void writeCounts(StateEncoder out, Map<? extends Enum<?>, SectorTotals.Count> counts) {
        out.writeLong(counts.size());
        counts.forEach((key, count) -> out.writeString(key.name())
                .writeLong(count.companies())
                .writeBytes(count.liabilities().toByteArray())
                .writeBytes(count.suspectLiabilities().toByteArray()));
    }

    private static <K extends Enum<K>> Map<K, SectorTotals.Count> readCounts(StateDecoder in, Class<K> type) {
        Map<K, SectorTotals.Count> counts = new EnumMap<>(type);
        for (int left = in.readInt(); left > 0; left--) {
            counts.put(
                    Enum.valueOf(type, in.readString()),
                    new SectorTotals.Count(
                            in.readLong(),
                            new BigInteger(in.readBytes()),
                            in.format() < 5 ? BigInteger.ZERO : new BigInteger(in.readBytes())));
        }
        return counts;
    }
}
