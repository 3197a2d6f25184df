package org.solvencywatch.valuation.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.plan.Accession;
import org.solvencywatch.analysis.plan.AssetSale;
import org.solvencywatch.analysis.plan.BalanceLines;
import org.solvencywatch.analysis.plan.CapitalReduction;
import org.solvencywatch.analysis.plan.CompanyDivision;
import org.solvencywatch.analysis.plan.DebtRefinancing;
import org.solvencywatch.analysis.plan.DebtWriteOff;
import org.solvencywatch.analysis.plan.Merger;
import org.solvencywatch.analysis.plan.PlanOutcome;
import org.solvencywatch.analysis.plan.PlanRefusedException;
import org.solvencywatch.analysis.plan.PlanStep;
import org.solvencywatch.analysis.plan.ShareIssue;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.NormalisedColumn;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;

/**
 * Reads the steps of a plan file.
 *
 * @param filedBalances gives another company's balance for the plan's date, or null
 */
public record PlanStepReader(Function<CompanyId, @Nullable Balance> filedBalances, Rules rules) {
    private static final double MAX_EXCHANGE_RATIO = 100;
    private static final int MAX_SUCCESSORS = 10;

    /** {@code step} is the map under the instrument's key. */
    PlanStep read(Instrument instrument, YamlField step) throws UnusableInputException {
        step.taking(instrument.keys().toArray(String[]::new));
        return switch (instrument) {
            case WRITE_OFF -> new DebtWriteOff(positive(step.get("amount")), line(instrument, step));
            case NEW_EQUITY -> ShareIssue.of(positive(step.get("amount")), 1, 0, BalanceLines.CURRENT_LIABILITIES, 0);
            case REFINANCE -> new DebtRefinancing(positive(step.get("amount")), line(instrument, step));
            case SELL_ASSET ->
                new AssetSale(line(instrument, step), amount(step.get("book")), amount(step.get("price")));
            case SWAP ->
                ShareIssue.swap(
                        positive(step.get("amount")),
                        issuePrice(step.get("price")),
                        line(instrument, step),
                        amountOrZero(step.get("costs")));
            case SHARE_ISSUE ->
                ShareIssue.of(
                        positive(step.get("nominal")),
                        issuePrice(step.get("price")),
                        share(step.get("creditor_share"), 0),
                        line(instrument, step),
                        amountOrZero(step.get("costs")));
            case REDUCE_CAPITAL -> new CapitalReduction(positive(step.get("amount")));
            case ACCESSION ->
                new Accession(
                        otherFirm(step),
                        step.get("exchange_ratio").ratio(MAX_EXCHANGE_RATIO),
                        amountOrZero(step.get("cash")));
            case MERGER ->
                new Merger(
                        otherFirm(step),
                        price(step.get("price")),
                        price(step.get("other_price")),
                        positive(step.get("capital")));
            case DIVISION ->
                new CompanyDivision(
                        step.get("revaluation").isGiven()
                                ? step.get("revaluation").hryvnias()
                                : 0,
                        amountOrZero(step.get("bad_receivables")),
                        successors(step.get("shares")));
            case SHOCK -> shock(step);
        };
    }

    public static Shock shock(YamlField step) throws UnusableInputException {
        Shock shock = new Shock(
                share(step.get("sales_fall"), 0),
                share(step.get("receivables_lost"), 0),
                share(step.get("variable_costs"), 1));
        if (shock.salesFall() == 0 && shock.receivablesLost() == 0) {
            throw step.invalid(
                    "give a fall in sales (sales_fall), a loss of receivables (receivables_lost), or both",
                    "вкажіть скорочення доходу («sales_fall»), втрату дебіторської заборгованості («receivables_lost») або те й інше");
        }
        return shock;
    }

    private static long amount(YamlField field) throws UnusableInputException {
        return Hryvnias.ofThousands(field.amount());
    }

    private static long amountOrZero(YamlField field) throws UnusableInputException {
        return Hryvnias.ofThousands(field.amountOrZero());
    }

    private static long positive(YamlField field) throws UnusableInputException {
        if (amount(field) == 0) {
            throw field.notPositive();
        }
        return amount(field);
    }

    private static double share(YamlField field, double fallback) throws UnusableInputException {
        return field.isGiven() ? field.share() : fallback;
    }

    private static double price(YamlField field) throws UnusableInputException {
        return field.isGiven() ? field.rate() : 1;
    }

    private static double issuePrice(YamlField field) throws UnusableInputException {
        if (price(field) < 1) {
            throw field.invalid(
                    "shares cannot be issued below nominal, 100%",
                    "акції не можна розміщувати нижче від номіналу, 100%");
        }
        return price(field);
    }

    /** A debt's line is by default all current liabilities. */
    private static int line(Instrument instrument, YamlField step) throws UnusableInputException {
        YamlField field = step.get("line");
        List<Integer> allowed = instrument.fields().stream()
                .flatMap(each -> each.lines().stream())
                .toList();
        if (!field.isGiven() && allowed.contains(BalanceLines.CURRENT_LIABILITIES)) {
            return BalanceLines.CURRENT_LIABILITIES;
        }
        return Integer.parseInt(
                field.choice(allowed.stream().sorted().map(String::valueOf).toArray(String[]::new)));
    }

    private static List<Double> successors(YamlField field) throws UnusableInputException {
        List<Double> shares = new ArrayList<>();
        for (YamlField item : field.items("[70%, 30%]")) {
            if (item.share() == 0) {
                throw item.notPositive();
            }
            shares.add(item.share());
        }
        if (shares.size() < 2
                || shares.size() > MAX_SUCCESSORS
                || Math.abs(shares.stream().mapToDouble(Double::doubleValue).sum() - 1) > 1e-9) {
            throw field.invalid(
                    "give 2 to {} shares that add up to 100%",
                    "вкажіть від 2 до {} часток, що разом дають 100%", MAX_SUCCESSORS);
        }
        return shares;
    }

    private Balance otherFirm(YamlField step) throws UnusableInputException {
        step.atMostOneOf("company_id", "balance");
        YamlField code = step.get("company_id");
        YamlField source = code.isGiven() ? code : step.get("balance");
        if (!source.isGiven()) {
            throw step.invalid(
                    "give the other firm's code (company_id) or its balance",
                    "вкажіть код іншого підприємства («company_id») або його баланс");
        }
        Balance balance = code.isGiven()
                ? filedBalances.apply(GivenAccounts.company(code))
                : new Balance(NormalisedColumn.read(Form.BALANCE, GivenAccounts.lines(source, Form.BALANCE))
                        .lines());
        if (balance == null) {
            throw code.invalid(
                    "no other company {} has a balance on file for the same date",
                    "балансу іншого підприємства {} на ту саму дату немає в системі",
                    code.text());
        }
        try {
            PlanOutcome.requireBalanced(balance, rules);
        } catch (PlanRefusedException e) {
            throw source.invalid(e.reason);
        }
        return balance;
    }
}
