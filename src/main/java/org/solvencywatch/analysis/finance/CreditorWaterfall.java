package org.solvencywatch.analysis.finance;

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
            long[] paid =
                    ProRata.shares(left, rank.stream().mapToLong(Claim::amount).toArray());
            for (int i = 0; i < paid.length; i++) {
                payments.add(new Payment(rank.get(i), paid[i]));
                left -= paid[i];
            }
        }
        return new CreditorWaterfall(payments, left);
    }
}
