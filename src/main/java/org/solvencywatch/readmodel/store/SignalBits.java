package org.solvencywatch.readmodel.store;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;

/** A set of signals as the bits of a long. A code from a newer release has no bit. */
public final class SignalBits {
    private static final List<String> CODES =
            Signals.ALL.stream().map(Signal::code).toList();
    static final String LAYOUT = CODES.toString();

    static {
        if (CODES.size() > Long.SIZE) {
            throw new IllegalStateException("there are more signals than a long has bits");
        }
    }

    private SignalBits() {}

    public static long of(Stream<String> codes) {
        return codes.mapToInt(CODES::indexOf)
                .filter(bit -> bit >= 0)
                .mapToLong(bit -> 1L << bit)
                .reduce(0, (a, b) -> a | b);
    }

    /** In the catalogue's order: the serious ones first. */
    public static List<String> codes(long bits) {
        return IntStream.range(0, CODES.size())
                .filter(bit -> (bits >>> bit & 1) != 0)
                .mapToObj(CODES::get)
                .toList();
    }
}
