package org.solvencywatch.filing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines added and subtracted, written as on the forms: {@code 1400+1420-1425}. */
public final class LineSum {
    private final int[] signedCodes;

    public LineSum(String formula) {
        signedCodes = Pattern.compile("[-+]?[0-9]{4}")
                .matcher(formula)
                .results()
                .mapToInt(term -> Integer.parseInt(term.group()))
                .toArray();
    }

    public long of(LineAmounts lines) {
        long sum = 0;
        for (int code : signedCodes) {
            sum += code < 0 ? -lines.get(-code) : lines.get(code);
        }
        return sum;
    }

    /** Without their signs. */
    public List<Integer> codes() {
        return IntStream.of(signedCodes).map(Math::abs).boxed().toList();
    }

    /** How many of the lines are not zero. */
    public int filledIn(LineAmounts lines) {
        int filled = 0;
        for (int code : signedCodes) {
            filled += lines.get(Math.abs(code)) == 0 ? 0 : 1;
        }
        return filled;
    }
}
