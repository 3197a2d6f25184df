package org.solvencywatch.readmodel.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.rating.RatingInputs;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** Packs a period's ratios and rating indicators into blobs, in the catalogue's order, with NaN for no value. */
public final class RatioBlobCodec {
    public static final List<String> RATIOS = Ratios.ALL.stream().map(Ratio::id).toList();
    static final String LAYOUT = RATIOS
            + PeerRating.INDICATORS.stream()
                    .map(PeerRating.Indicator::id)
                    .toList()
                    .toString();
    private static final int INDICATORS = PeerRating.INDICATORS.size();

    private RatioBlobCodec() {}

    public static byte[] ratios(Map<String, Double> ratios) {
        return pack(RATIOS.stream()
                .mapToDouble(id -> ratios.getOrDefault(id, Double.NaN))
                .toArray());
    }

    public static byte[] profile(PeriodAccounts accounts) {
        RatingInputs profile = RatingInputs.of(accounts).orElse(RatingInputs.UNRATED);
        return pack(DoubleStream.concat(
                        Arrays.stream(PeerRating.row(profile.levels())),
                        Arrays.stream(PeerRating.row(profile.growth())))
                .toArray());
    }

    public static double[] ratios(byte[] packed) {
        return unpack(packed, 0, RATIOS.size());
    }

    public static double[] levels(byte[] profile) {
        return unpack(profile, 0, INDICATORS);
    }

    public static double[] growth(byte[] profile) {
        return unpack(profile, INDICATORS, INDICATORS);
    }

    private static byte[] pack(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    private static double[] unpack(byte[] packed, int from, int count) {
        double[] values = new double[count];
        ByteBuffer.wrap(packed).asDoubleBuffer().get(from, values);
        return values;
    }
}
