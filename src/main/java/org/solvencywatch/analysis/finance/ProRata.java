package org.solvencywatch.analysis.finance;

import java.math.BigInteger;
import java.util.stream.LongStream;

/** Shares out whole hryvnias. */
public final class ProRata {
    private ProRata() {}

    /**
     * Shares an amount among claims, none of which gets more than it claims. Running totals are rounded, not the shares,
     * so these add up exactly and each is within a hryvnia of its due.
     */
    public static long[] shares(long amount, long[] claims) {
        long owed = LongStream.of(claims).sum();
        long[] shares = new long[claims.length];
        long claimed = 0;
        long given = 0;
        for (int i = 0; i < claims.length; i++) {
            claimed += claims[i];
            long due = BigInteger.valueOf(claimed)
                    .multiply(BigInteger.valueOf(Math.min(amount, owed)))
                    .divide(BigInteger.valueOf(Math.max(1, owed)))
                    .longValueExact();
            shares[i] = due - given;
            given = due;
        }
        return shares;
    }
}
