package org.solvencywatch.analysis.finance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An estate paid out in whole hryvnias: payments by rank, and the residue that is left for the owners. */
public record CreditorWaterfall(List<Payment> payments, long residue) {
    /** A smaller rank is paid first. The amount is not negative. */
    public record Claim(String creditor, int rank, long amount) {}

    /** What one claim gets. */
    public record Payment(Claim claim, long paid) {}

    /** Pays rank by rank. A rank that cannot be paid in full shares pro rata, and later ones get nothing. */
    public static CreditorWaterfall of(long available, List<Claim> claims) {
        Map<Integer, List<Claim>> ranks =
                claims.stream().collect(Collectors.groupingBy(Claim::rank, TreeMap::new, Collectors.toList()));
        List<Payment> payments = new ArrayList<>();
        long left = Math.max(0, available);
        for (List<Claim> rank : ranks.values()) {
            long owed = rank.stream().mapToLong(Claim::amount).sum();
            long paid = Math.min(left, owed);
            payments.addAll(proRata(paid, owed, rank));
            left -= paid;
        }
        return new CreditorWaterfall(payments, left);
    }

    /** Running totals are rounded, not the shares, so these add up exactly and each is within a hryvnia of its due. */
    private static List<Payment> proRata(long paid, long owed, List<Claim> rank) {
        List<Payment> payments = new ArrayList<>();
        long claimed = 0;
        long given = 0;
        for (Claim claim : rank) {
            claimed += claim.amount();
            long due = BigInteger.valueOf(claimed)
                    .multiply(BigInteger.valueOf(paid))
                    .divide(BigInteger.valueOf(Math.max(1, owed)))
                    .longValueExact();
            payments.add(new Payment(claim, due - given));
            given = due;
        }
        return payments;
    }
}
