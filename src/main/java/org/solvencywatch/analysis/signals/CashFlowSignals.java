package org.solvencywatch.analysis.signals;

import static org.solvencywatch.analysis.rules.Comparison.ABOVE;
import static org.solvencywatch.analysis.rules.Comparison.AT_LEAST;
import static org.solvencywatch.analysis.rules.Comparison.BELOW;
import static org.solvencywatch.analysis.signals.LimitConditions.is;
import static org.solvencywatch.analysis.signals.LimitConditions.rule;
import static org.solvencywatch.analysis.signals.Signal.watch;
import static org.solvencywatch.analysis.signals.SignalLimit.ZERO;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Text;

/** Declares the signals that read the cash flow statement. */
final class CashFlowSignals {
    private static final NamedFormula OPERATING = Ratios.figure("operating_cash_flow");
    private static final NamedFormula DRAIN = amount(
            "operating_cash_drain",
            "3360 - 3195",
            "operating cash outflow",
            "відплив коштів від операційної діяльності");
    private static final NamedFormula RAISED = amount(
            "loans_and_disposals",
            "3200 + 3205 + pos(net_borrowing)",
            "net borrowing and sales of assets",
            "чисте залучення позик і продаж активів");
    private static final NamedFormula DIVIDENDS =
            amount("dividends_paid", "3355", "dividends paid", "сплачені дивіденди");

    private CashFlowSignals() {}

    static List<Signal> all() {
        return List.of(
                watch(
                                "OPERATING_CASH_DRAIN",
                                "Operations drain cash for a second year",
                                "Операційний грошовий потік від’ємний другий рік")
                        .when(is(OPERATING, BELOW, ZERO)
                                .and(is(OPERATING.yearAgo(), BELOW, ZERO))
                                .and(notAnnualised(
                                        "now or a year ago", accounts -> Stream.of(accounts, accounts.yearAgo())))),
                watch(
                                "LIVING_ON_LOANS_OR_DISPOSALS",
                                "Loans or asset sales fund an operating cash outflow",
                                "Операційний відплив коштів покривають позики або продаж активів")
                        .when(is(
                                        DRAIN,
                                        ABOVE,
                                        SignalLimit.of(
                                                rule(
                                                        "living_on_loans_or_disposals.assets",
                                                        "0.05",
                                                        "The operating outflow exceeds this share of assets"),
                                                "assets"))
                                .and(is(
                                        RAISED,
                                        AT_LEAST,
                                        new SignalLimit(
                                                rule(
                                                        "living_on_loans_or_disposals.drain",
                                                        "0.5",
                                                        "Loans and disposals bring at least this share of it"),
                                                DRAIN)))
                                .and(notAnnualised("now", Stream::of))),
                watch(
                                "DIVIDENDS_ON_CREDIT",
                                "Dividends exceed free cash flow while loans grow",
                                "Дивіденди перевищують вільний грошовий потік, а позики зростають")
                        .when(is(DIVIDENDS, ABOVE, ZERO)
                                .withoutMessage()
                                .and(is(DIVIDENDS, ABOVE, SignalLimit.of("free_cash_flow")))
                                .and(is("net_borrowing", ABOVE, ZERO))
                                .and(notAnnualised("now", Stream::of))));
    }

    private static NamedFormula amount(String id, String formula, String english, String ukrainian) {
        return new NamedFormula(id, Text.of(english, ukrainian), FormulaUnit.AMOUNT, Ratios.formula(formula));
    }

    /** Cash flows are seasonal, so a few months scaled to a year say too little. */
    private static SignalCondition notAnnualised(String when, Function<PeriodAccounts, Stream<PeriodAccounts>> dates) {
        return new SignalCondition(
                "Form 3 is not annualised " + when,
                Set.of(Form.CASH_FLOW),
                List.of(),
                input -> dates.apply(input.accounts())
                                .map(PeriodAccounts::cashFlows)
                                .allMatch(flows -> flows != null && flows.basis() != TwelveMonthFlows.Basis.ANNUALISED)
                        ? Optional.of(SignalFigures.NONE)
                        : Optional.empty());
    }
}
