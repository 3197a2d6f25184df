package org.solvencywatch.analysis.formula;

import java.util.Set;
import java.util.function.Function;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;

/**
 * A calculation on a period's accounts, with its printed form.
 *
 * @param codes the formula in line codes
 * @param binding the operator precedence of {@code codes}, which decides when it needs brackets
 * @param name the formula in words, as a model's factor or as the cause of a missing value
 * @param needs the statements of its own period that it reads
 */
public record Formula(Calculation calculation, String codes, Binding binding, Text name, Set<Form> needs) {
    /** Operator precedence, the lowest first. */
    public enum Binding {
        SUM,
        PRODUCT,
        ATOM
    }

    public FormulaValue of(PeriodAccounts accounts) {
        return calculation.of(accounts);
    }

    /** One that is computed in Java, and printed as {@code codes}. */
    public static Formula atom(String codes, Set<Form> needs, Function<PeriodAccounts, FormulaValue> calculation) {
        return atom(codes, needs, Calculation.by(calculation));
    }

    static Formula atom(String codes, Set<Form> needs, Calculation calculation) {
        return new Formula(calculation, codes, Binding.ATOM, Text.plain(codes), needs);
    }

    /** A balance line at the closing date, or twelve months of any other. */
    static Formula line(int code) {
        if (Form.CASH_FLOW.hasLine(code)) {
            return cashFlowLine(code);
        }
        if (Form.INCOME.hasLine(code)) {
            return flow(Integer.toString(code), flows -> FormulaValue.of(flows.ofLines(lines -> lines.get(code))))
                    .named(lineName(code));
        }
        if (!Form.BALANCE.hasLine(code)) {
            throw new IllegalArgumentException("no such line: " + code);
        }
        return atom(Integer.toString(code), Set.of(Form.BALANCE), Calculation.balanceLine(code))
                .named(lineName(code));
    }

    private static Formula cashFlowLine(int code) {
        FormulaValue none = FormulaValue.missing(MissingReason.NO_CASH_FLOW);
        boolean outflow = Form.OUTFLOWS_OF_EITHER_SIGN.contains(code);
        return atom(Integer.toString(code), Set.of(Form.CASH_FLOW), accounts -> {
                    TwelveMonthFlows flows = accounts.cashFlows();
                    return flows == null
                            ? none
                            : FormulaValue.of(
                                    flows.ofLines(lines -> outflow ? Math.abs(lines.get(code)) : lines.get(code)));
                })
                .named(lineName(code));
    }

    /** Only the lines that a model's factor or a divisor reads have names. */
    private static Text lineName(int code) {
        return switch (code) {
            case 1420 -> Text.of("retained earnings", "нерозподілений прибуток");
            case 1510 -> Text.of("long-term bank loans", "довгострокові кредити банків");
            case 1595 -> Text.of("long-term liabilities", "довгострокові зобов’язання");
            case 1600 -> Text.of("short-term bank loans", "короткострокові кредити банків");
            case 2050 -> Text.of("cost of sales", "собівартість реалізації");
            case 2250 -> Text.of("finance costs", "фінансові витрати");
            default -> Text.of("line {}", "рядок {}", code);
        };
    }

    static Formula flow(String codes, Function<TwelveMonthFlows, FormulaValue> calculation) {
        FormulaValue none = FormulaValue.missing(MissingReason.NO_INCOME);
        return atom(codes, Set.of(Form.INCOME), accounts -> {
            TwelveMonthFlows flows = accounts.flows();
            return flows == null ? none : calculation.apply(flows);
        });
    }

    static Formula fact(Fact fact) {
        FormulaValue none = FormulaValue.missing(MissingReason.noFact(fact));
        return atom(fact.key(), Set.of(), accounts -> {
                    Double stated = accounts.fact(fact);
                    if (stated == null) {
                        return none;
                    }
                    return FormulaValue.of(
                            fact.kind() == Fact.Kind.AMOUNT ? (double) Hryvnias.ofThousands(stated) : stated);
                })
                .named(FactNames.of(fact));
    }

    /** The same, but with no value where the other has none. */
    public Formula where(Formula other) {
        return computedBy(accounts -> {
            FormulaValue known = other.of(accounts);
            return known.isKnown() ? of(accounts) : known;
        });
    }

    /** The same, with every value marked as approximate. */
    public Formula approximate() {
        return computedBy(accounts -> {
            FormulaValue value = of(accounts);
            return value.isKnown() ? FormulaValue.of(value.number(), true) : value;
        });
    }

    /** For a formula that reads a year ago: both dates on averages, or both on closing values. */
    public Formula likeWithLike() {
        return computedBy(accounts -> of(accounts.comparedWith(accounts.yearAgo())));
    }

    private Formula computedBy(Function<PeriodAccounts, FormulaValue> function) {
        return new Formula(Calculation.by(function), codes, binding, name, needs);
    }

    Formula memoized(int slot) {
        return new Formula(Calculation.memoized(calculation, slot), codes, binding, name, needs);
    }

    public Formula named(Text words) {
        return new Formula(calculation, codes, binding, words, needs);
    }

    public String codesWithin(Binding outer) {
        return binding.compareTo(outer) < 0 ? "(" + codes + ")" : codes;
    }
}
