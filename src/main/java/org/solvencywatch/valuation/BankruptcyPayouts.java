package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.GIVEN;
import static org.solvencywatch.valuation.ValuationSteps.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.finance.CreditorWaterfall;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;

/** What creditors and owners get from a liquidation. */
final class BankruptcyPayouts {
    private static final int LAST_RANK = 99;

    private BankruptcyPayouts() {}

    static void work(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation
                .input
                .get("bankruptcy")
                .taking("estate", "court_costs", "claims", "equity", "minimum_capital");
        List<CreditorWaterfall.Claim> ranked = claims(section.get("claims"));
        YamlField stated = section.get("estate");
        double estate = workings.step(
                Text.of("Estate", "Ліквідаційна маса"),
                stated.isGiven() ? GIVEN : Text.of("the net liquidation value", "чиста ліквідаційна вартість"),
                stated.isGiven() ? stated.amount() : valuation.resultOf(Valuation.LIQUIDATION, "value", stated));
        double costs = workings.step(
                Text.of("Court and liquidator's costs", "Судові витрати й оплата ліквідатора"),
                section.get("court_costs").isGiven() ? GIVEN : Text.of("none given", "не задано"),
                section.get("court_costs").amountOrZero());
        OptionalDouble liabilities = NetAssetsMethod.liabilities(valuation);
        List<CreditorWaterfall.Claim> claims = ranked.isEmpty()
                ? List.of(new CreditorWaterfall.Claim(
                        "",
                        1,
                        Hryvnias.ofThousands(Math.max(0, liabilities.orElseThrow(section.get("claims")::missing)))))
                : ranked;
        double owed = workings.result(
                "claims",
                Text.of("Claims", "Вимоги"),
                ranked.isEmpty() ? Text.of("the liabilities", "зобов’язання") : GIVEN,
                Hryvnias.toThousands(claims.stream()
                        .mapToLong(CreditorWaterfall.Claim::amount)
                        .sum()));
        workings.result(
                "result",
                Text.of("Surplus or shortfall", "Надлишок або дефіцит"),
                Text.plain("{} − {} − {}", amount(estate), amount(costs), amount(owed)),
                estate - costs - owed);

        double available = Math.max(0, estate - costs);
        CreditorWaterfall paid = CreditorWaterfall.of(Hryvnias.ofThousands(available), claims);
        double residue = Hryvnias.toThousands(paid.residue());
        workings.ratio("coverage", Text.of("Coverage of claims", "Покриття вимог"), QuantityKind.RATE, available, owed);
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
        if (liabilities.isPresent() && QuantityKind.AMOUNT.published(liabilities.getAsDouble() - owed) != 0) {
            workings.notes.add(Text.of(
                    "The claims differ from the liabilities, which are {}.",
                    "Вимоги відрізняються від зобов’язань, які становлять {}.",
                    amount(liabilities.getAsDouble())));
        }
    }

    private static List<CreditorWaterfall.Claim> claims(YamlField claims) throws UnusableInputException {
        List<CreditorWaterfall.Claim> read = new ArrayList<>();
        for (YamlField claim : claims.named()) {
            claim.taking("amount", "rank");
            read.add(new CreditorWaterfall.Claim(
                    claim.key(),
                    claim.get("rank").whole(0, LAST_RANK),
                    Hryvnias.ofThousands(claim.get("amount").amount())));
        }
        return read;
    }

    private static void owners(YamlField section, double residue, Valuation valuation, ValuationSteps workings)
            throws UnusableInputException {
        Text recovery = Text.of("Owners' recovery of equity", "Повернення власного капіталу");
        YamlField equity = section.get("equity");
        if (equity.isGiven() || valuation.done.containsKey(Valuation.NET_ASSETS)) {
            workings.ratio(
                    "owners_recovery",
                    recovery,
                    QuantityKind.RATE,
                    residue,
                    equity.isGiven()
                            ? equity.signed()
                            : QuantityKind.AMOUNT.published(
                                    valuation.resultOf(Valuation.NET_ASSETS, "book_value", equity)));
        } else {
            workings.none("owners_recovery", recovery, YamlField.needs(equity.path()));
        }
        Text goingOn = Text.of("Residue / minimum capital", "Залишок / мінімальний капітал");
        YamlField minimum = section.get("minimum_capital");
        if (minimum.isGiven()) {
            workings.ratio("ability_to_go_on", goingOn, QuantityKind.NUMBER, residue, minimum.amount());
        } else {
            workings.none("ability_to_go_on", goingOn, YamlField.needs(minimum.path()));
        }
    }

    private static void payouts(CreditorWaterfall paid, ValuationSteps workings) {
        paid.payments().stream()
                .collect(Collectors.groupingBy(payment -> payment.claim().rank(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rank -> {
                    workings.payouts.add(payout(null, rank));
                    rank.forEach(payment ->
                            workings.payouts.add(payout(payment.claim().creditor(), List.of(payment))));
                });
    }

    private static ValuationSteps.Payout payout(@Nullable String creditor, List<CreditorWaterfall.Payment> payments) {
        return new ValuationSteps.Payout(
                creditor,
                payments.get(0).claim().rank(),
                Hryvnias.toThousands(payments.stream()
                        .mapToLong(each -> each.claim().amount())
                        .sum()),
                Hryvnias.toThousands(payments.stream()
                        .mapToLong(CreditorWaterfall.Payment::paid)
                        .sum()));
    }
}
