package org.solvencywatch.valuation.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.plan.PlanOutcome;
import org.solvencywatch.analysis.plan.PlanPosition;
import org.solvencywatch.analysis.plan.PlanRefusedException;
import org.solvencywatch.analysis.plan.PlanStep;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;

/**
 * Reads a plan file, and applies it to the balance that it gives or to a filed one.
 *
 * @param histories gives a company's filings, which may be none
 */
public record PlanRunner(Function<CompanyId, AssessedHistory> histories, Rules rules) {
    public static final int MAX_STEPS = 20;
    public static final List<String> KEYS = Stream.of(
                    List.of("name", "company_id", "period"), GivenAccounts.KEYS, List.of("steps"))
            .flatMap(List::stream)
            .toList();

    private static final int MAX_NAME = 200;

    /** {@code usual} is the company for a plan that names none and gives no balance. */
    public WhatIfResult run(YamlNode file, @Nullable CompanyId usual) throws UnusableInputException {
        YamlField plan = YamlField.of(file).taking(KEYS.toArray(String[]::new));
        plan.atMostOneOf("company_id", "balance");
        Assessment filed = plan.get("balance").isGiven() ? null : filed(plan, usual);
        PeriodAccounts accounts = filed == null ? GivenAccounts.read(plan, rules) : filed.accounts();
        CompanyId company = filed == null ? null : filed.company();
        PlanOutcome outcome = apply(plan, accounts, company);
        return new WhatIfResult(
                name(plan.get("name")),
                company,
                filed == null ? null : filed.name(),
                filed != null || plan.get("period").isGiven() ? accounts.period() : null,
                filed != null && filed.hasSuspectUnit(),
                outcome,
                PlanPosition.of(outcome.before()),
                PlanPosition.of(outcome.after()));
    }

    private static @Nullable String name(YamlField field) throws UnusableInputException {
        if (field.isGiven() && field.text().length() > MAX_NAME) {
            throw field.invalid("it is longer than {} characters", "довше за {} знаків", MAX_NAME);
        }
        return field.isGiven() ? field.text() : null;
    }

    private Assessment filed(YamlField plan, @Nullable CompanyId usual) throws UnusableInputException {
        for (String key : GivenAccounts.KEYS) {
            if (plan.get(key).isGiven()) {
                throw plan.get(key)
                        .invalid("it goes only with a given balance", "можна вказати лише разом із заданим балансом");
            }
        }
        CompanyId company = plan.get("company_id").isGiven() ? GivenAccounts.company(plan.get("company_id")) : usual;
        if (company == null) {
            throw new UnusableInputException(Text.of(
                    "it needs a 'balance', or a 'company_id' that has filings",
                    "потрібно вказати «balance» або «company_id» підприємства зі звітністю"));
        }
        AssessedHistory history = histories.apply(company);
        Period asked = GivenAccounts.period(plan.get("period"));
        Period period = asked == null ? history.latestWithBalance() : asked;
        if (period == null || history.accountsWithBalance(period) == null) {
            throw new UnusableInputException(Text.of(
                    "company {} has no balance with figures{}",
                    "підприємство {} не має балансу з даними{}",
                    company,
                    asked == null ? Text.NONE : Text.of(" for {}", " за {}", asked)));
        }
        return history.assess(period);
    }

    private PlanOutcome apply(YamlField plan, PeriodAccounts accounts, @Nullable CompanyId company)
            throws UnusableInputException {
        List<YamlField> items = plan.get("steps").items("[{write_off: {amount: 100}}]");
        if (items.size() > MAX_STEPS) {
            throw plan.get("steps")
                    .invalid("a plan has at most {} steps", "план може мати щонайбільше {} заходів", MAX_STEPS);
        }
        PlanStepReader reader =
                new PlanStepReader(other -> other.equals(company) ? null : closing(other, accounts.period()), rules);
        List<YamlField> places = new ArrayList<>(List.of(plan.get("balance")));
        List<PlanStep> steps = new ArrayList<>();
        for (YamlField item : items) {
            if (item.named().size() != 1) {
                throw item.invalid(
                        "a step has one instrument; indent its keys below it",
                        "захід має містити один інструмент, а його ключі — стояти з відступом під ним");
            }
            YamlField step = item.named().get(0);
            step.requireAmong(
                    Stream.of(Instrument.values()).map(Instrument::toString).toList());
            steps.add(reader.read(requireNonNull(Instrument.named(step.key())), step));
            places.add(step);
        }
        try {
            return PlanOutcome.of(accounts, steps);
        } catch (PlanRefusedException e) {
            throw places.get(e.step).isGiven()
                    ? places.get(e.step).invalid(e.reason)
                    : new UnusableInputException(e.reason);
        }
    }

    private @Nullable Balance closing(CompanyId company, Period period) {
        PeriodAccounts accounts = histories.apply(company).accountsWithBalance(period);
        return accounts == null ? null : accounts.balance();
    }
}
