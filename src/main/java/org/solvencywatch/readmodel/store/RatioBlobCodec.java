package org.solvencywatch.readmodel.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.rating.RatingInputs;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** Packs a period's ratios and rating indicators into blobs, in the catalogue's order: a bit for each that says whether it has a value, then those values. NaN stands for none. */
public final class RatioBlobCodec {
    public static final List<String> RATIOS = Ratios.ALL.stream().map(Ratio::id).toList();
    static final String LAYOUT = RATIOS
            + PeerRating.INDICATORS.stream()
                    .map(PeerRating.Indicator::id)
                    .toList()
                    .toString();
    private static final Map<String, Integer> POSITIONS =
            IntStream.range(0, RATIOS.size()).boxed().collect(Collectors.toMap(RATIOS::get, at -> at));
    private static final int INDICATORS = PeerRating.INDICATORS.size();

    private RatioBlobCodec() {}

    /** {@code source} gives each ratio that has a value. One that this release does not know is left out. */
    public static byte[] packRatios(Consumer<ObjDoubleConsumer<String>> source) {
        double[] values = new double[RATIOS.size()];
        Arrays.fill(values, Double.NaN);
        source.accept((id, value) -> {
            Integer position = POSITIONS.get(id);
            if (position != null) {
                values[position] = value;
            }
        });
        return pack(values);
    }

    static byte[] profile(PeriodAccounts accounts) {
        RatingInputs profile = RatingInputs.of(accounts).orElse(RatingInputs.UNRATED);
        double[] values = Arrays.copyOf(PeerRating.row(profile.levels()), 2 * INDICATORS);
        System.arraycopy(PeerRating.row(profile.growth()), 0, values, INDICATORS, INDICATORS);
        return pack(values);
    }

    public static double[] ratios(byte[] packed) {
        return unpack(packed, RATIOS.size());
    }

    public static double[] levels(byte[] profile) {
        return Arrays.copyOf(unpack(profile, 2 * INDICATORS), INDICATORS);
    }

    public static double[] growth(byte[] profile) {
        return Arrays.copyOfRange(unpack(profile, 2 * INDICATORS), INDICATORS, 2 * INDICATORS);
    }

    private static byte[] pack(double[] values) {
        byte[] packed = new byte[bytesOfBits(values.length) + values.length * Double.BYTES];
        ByteBuffer known = ByteBuffer.wrap(packed).position(bytesOfBits(values.length));
        for (int at = 0; at < values.length; at++) {
            if (!Double.isNaN(values[at])) {
                packed[at / Byte.SIZE] |= (byte) (1 << (at % Byte.SIZE));
                known.putDouble(values[at]);
            }
        }
        return Arrays.copyOf(packed, known.position());
    }

    private static double[] unpack(byte[] packed, int count) {
        double[] values = new double[count];
        ByteBuffer known = ByteBuffer.wrap(packed).position(bytesOfBits(count));
        for (int at = 0; at < count; at++) {
            values[at] = (packed[at / Byte.SIZE] >> (at % Byte.SIZE) & 1) == 0 ? Double.NaN : known.getDouble();
        }
        return values;
    }

    private static int bytesOfBits(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }
}
