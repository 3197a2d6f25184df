package org.solvencywatch.view;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.rating.Profile;
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;

/** A period's ratios and rating indicators, packed in the catalogue's order with NaN for no value. */
final class Measures {
    static final List<String> RATIOS = Ratios.ALL.stream().map(Ratio::id).toList();
    static final String LAYOUT = RATIOS
            + Rating.INDICATORS.stream().map(Rating.Indicator::id).toList().toString();
    private static final int INDICATORS = Rating.INDICATORS.size();

    private Measures() {}

    static byte[] ratios(Map<String, Double> ratios) {
        return pack(RATIOS.stream()
                .mapToDouble(id -> ratios.getOrDefault(id, Double.NaN))
                .toArray());
    }

    static byte[] profile(Accounts accounts) {
        Profile profile = Profile.of(accounts).orElse(Profile.UNRATED);
        return pack(DoubleStream.concat(
                        Arrays.stream(Rating.row(profile.levels())), Arrays.stream(Rating.row(profile.growth())))
                .toArray());
    }

    static double[] ratios(byte[] packed) {
        return unpack(packed, 0, RATIOS.size());
    }

    static double[] levels(byte[] profile) {
        return unpack(profile, 0, INDICATORS);
    }

    static double[] growth(byte[] profile) {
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
