package org.solvencywatch.analysis.finance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.finance.CreditorWaterfall.Claim;
import org.solvencywatch.analysis.finance.CreditorWaterfall.Payment;

class CreditorWaterfallTest {
    @Provide
    Arbitrary<Long> amounts() {
        return Arbitraries.oneOf(
                Arbitraries.longs().between(0, 10),
                Arbitraries.longs().between(0, 100_000),
                Arbitraries.longs().between(0, 10_000_000_000_000_000L));
    }

    @Provide
    Arbitrary<List<Claim>> claims() {
        return Combinators.combine(Arbitraries.integers().between(0, 6), amounts())
                .as((rank, amount) -> new Claim("a creditor", rank, amount))
                .list()
                .ofMaxSize(12);
    }

    @Property(tries = 3000, seed = "64")
    void noRankIsPaidBeforeAHigherOneIsWholeAndNoMoreIsPaidThanThereIs(
            @ForAll("amounts") long estate, @ForAll("claims") List<Claim> claims) {
        CreditorWaterfall distribution = CreditorWaterfall.of(estate, claims);

        List<Payment> payments = distribution.payments();
        long paid = payments.stream().mapToLong(Payment::paid).sum();
        assertThat(payments).extracting(Payment::claim).containsExactlyInAnyOrderElementsOf(claims);
        assertThat(paid)
                .isEqualTo(Math.min(
                        estate, claims.stream().mapToLong(Claim::amount).sum()));
        assertThat(distribution.residue()).isEqualTo(estate - paid);
        for (Payment each : payments) {
            assertThat(each.paid()).isBetween(0L, each.claim().amount());
            if (each.paid() < each.claim().amount()) {
                assertThat(payments)
                        .noneMatch(lower -> lower.claim().rank() > each.claim().rank() && lower.paid() > 0);
            }
        }
    }

    @Property(tries = 1000, seed = "65")
    void aRankSharesProRataToTheHryvnia(@ForAll("amounts") long estate, @ForAll("claims") List<Claim> claims) {
        List<Claim> equals = claims.stream()
                .map(claim -> new Claim("a creditor", 4, claim.amount()))
                .toList();
        BigDecimal owed = BigDecimal.valueOf(
                Math.max(1, claims.stream().mapToLong(Claim::amount).sum()));

        for (Payment each : CreditorWaterfall.of(estate, equals).payments()) {
            BigDecimal due = BigDecimal.valueOf(each.claim().amount())
                    .multiply(owed.min(BigDecimal.valueOf(estate)))
                    .divide(owed, MathContext.DECIMAL128);
            assertThat(due.subtract(BigDecimal.valueOf(each.paid())).abs()).isLessThan(BigDecimal.ONE);
        }
    }

    @Test
    void anEstateThatCostsMoreThanItFetchesPaysNothing() {
        Claim wages = new Claim("wages", 1, 10);

        assertThat(CreditorWaterfall.of(-5, List.of(wages)))
                .isEqualTo(new CreditorWaterfall(List.of(new Payment(wages, 0)), 0));
    }
}
