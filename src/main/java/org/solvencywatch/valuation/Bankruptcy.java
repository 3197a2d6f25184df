package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.Workings.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.value.Distribution;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;

/** What creditors and owners get from a liquidation. */
final class Bankruptcy {
    private static final int LAST_RANK = 99;

    private Bankruptcy() {}

    static void work(Valuation valuation, Workings workings) throws Unusable {
        Input section = valuation
                .input
                .get("bankruptcy")
                .taking("estate", "court_costs", "claims", "equity", "minimum_capital");
        List<Distribution.Claim> ranked = claims(section.get("claims"));
        Input stated = section.get("estate");
        double estate = workings.step(
                Text.of("Estate", "Ліквідаційна маса"),
                stated.isGiven() ? Workings.GIVEN : Text.of("the net liquidation value", "чиста ліквідаційна вартість"),
                stated.isGiven() ? stated.amount() : valuation.resultOf(Valuation.LIQUIDATION, "value", stated));
        double costs = workings.step(
                Text.of("Court and liquidator's costs", "Судові витрати й оплата ліквідатора"),
                section.get("court_costs").isGiven() ? Workings.GIVEN : Text.of("none given", "не задано"),
                section.get("court_costs").amountOrZero());
        OptionalDouble liabilities = NetAssets.liabilities(valuation);
        List<Distribution.Claim> claims = ranked.isEmpty()
                ? List.of(new Distribution.Claim(
                        "",
                        1,
                        Hryvnias.ofThousands(Math.max(0, liabilities.orElseThrow(section.get("claims")::missing)))))
                : ranked;
        double owed = workings.result(
                "claims",
                Text.of("Claims", "Вимоги"),
                ranked.isEmpty() ? Text.of("the liabilities", "зобов’язання") : Workings.GIVEN,
                Hryvnias.toThousands(
                        claims.stream().mapToLong(Distribution.Claim::amount).sum()));
        workings.result(
                "result",
                Text.of("Surplus or shortfall", "Надлишок або дефіцит"),
                Text.plain("{} − {} − {}", amount(estate), amount(costs), amount(owed)),
                estate - costs - owed);

        double available = Math.max(0, estate - costs);
        Distribution paid = Distribution.of(Hryvnias.ofThousands(available), claims);
        double residue = Hryvnias.toThousands(paid.residue());
        workings.ratio("coverage", Text.of("Coverage of claims", "Покриття вимог"), Quantity.RATE, available, owed);
        workings.result(
                "creditors_loss",
                Text.of("Creditors' loss", "Втрати кредиторів"),
                Text.NONE,
                Math.max(0, owed - available));
        workings.result("left_for_owners", Text.of("Left for the owners", "Залишок власникам"), Text.NONE, residue);
        owners(section, residue, valuation, workings);
        if (!ranked.isEmpty()) {
            payouts(paid, workings);
        }
        if (liabilities.isPresent() && Quantity.AMOUNT.published(liabilities.getAsDouble() - owed) != 0) {
            workings.notes.add(Text.of(
                    "The claims differ from the liabilities, which are {}.",
                    "Вимоги відрізняються від зобов’язань, які становлять {}.",
                    amount(liabilities.getAsDouble())));
        }
    }

    private static List<Distribution.Claim> claims(Input claims) throws Unusable {
        List<Distribution.Claim> read = new ArrayList<>();
        for (Input claim : claims.named()) {
            claim.taking("amount", "rank");
            read.add(new Distribution.Claim(
                    claim.key(),
                    claim.get("rank").whole(0, LAST_RANK),
                    Hryvnias.ofThousands(claim.get("amount").amount())));
        }
        return read;
    }

    private static void owners(Input section, double residue, Valuation valuation, Workings workings) throws Unusable {
        Text recovery = Text.of("Owners' recovery of equity", "Повернення власного капіталу");
        Input equity = section.get("equity");
        if (equity.isGiven() || valuation.done.containsKey(Valuation.NET_ASSETS)) {
            workings.ratio(
                    "owners_recovery",
                    recovery,
                    Quantity.RATE,
                    residue,
                    equity.isGiven()
                            ? equity.signed()
                            : Quantity.AMOUNT.published(
                                    valuation.resultOf(Valuation.NET_ASSETS, "book_value", equity)));
        } else {
            workings.none("owners_recovery", recovery, Input.needs(equity.path()));
        }
        Text goingOn = Text.of("Ability to go on", "Можливість продовжити діяльність");
        Input minimum = section.get("minimum_capital");
        if (minimum.isGiven()) {
            workings.ratio("ability_to_go_on", goingOn, Quantity.NUMBER, residue, minimum.amount());
        } else {
            workings.none("ability_to_go_on", goingOn, Input.needs(minimum.path()));
        }
    }

    private static void payouts(Distribution paid, Workings workings) {
        paid.payments().stream()
                .collect(Collectors.groupingBy(payment -> payment.claim().rank(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rank -> {
                    workings.payouts.add(payout(null, rank));
                    rank.forEach(payment ->
                            workings.payouts.add(payout(payment.claim().creditor(), List.of(payment))));
                });
    }

    private static Workings.Payout payout(@Nullable String creditor, List<Distribution.Payment> payments) {
        return new Workings.Payout(
                creditor,
                payments.get(0).claim().rank(),
                Hryvnias.toThousands(payments.stream()
                        .mapToLong(each -> each.claim().amount())
                        .sum()),
                Hryvnias.toThousands(
                        payments.stream().mapToLong(Distribution.Payment::paid).sum()));
    }
}
