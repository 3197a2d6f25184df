package org.solvencywatch.analysis.formula;

import java.util.Set;
import java.util.function.Function;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.figures.Flows;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;

/**
 * A calculation that can also print itself.
 *
 * @param codes the formula in line codes
 * @param binding how tightly {@code codes} holds together, which says when it needs brackets
 * @param name what to call it where it is the cause of a missing value
 * @param needs the statements of its own period that it reads
 */
public record Formula(
        Function<Accounts, Value> calculation, String codes, Binding binding, Text name, Set<Form> needs) {
    /** Loosest first. */
    public enum Binding {
        SUM,
        PRODUCT,
        ATOM
    }

    public Value of(Accounts accounts) {
        return calculation.apply(accounts);
    }

    /** One that is computed in Java, and printed as {@code codes}. */
    public static Formula atom(String codes, Set<Form> needs, Function<Accounts, Value> calculation) {
        return new Formula(calculation, codes, Binding.ATOM, Text.plain(codes), needs);
    }

    /** A balance line at the closing date, or twelve months of an income line. */
    static Formula line(int code) {
        if (Form.INCOME.hasLine(code)) {
            return flow(
                    Integer.toString(code),
                    flows -> Value.of(flows.of(income -> income.lines().get(code))));
        }
        if (!Form.BALANCE.hasLine(code)) {
            throw new IllegalArgumentException("no such line: " + code);
        }
        Value none = Value.none(Gap.NO_BALANCE);
        return atom(Integer.toString(code), Set.of(Form.BALANCE), accounts -> {
            Balance balance = accounts.balance();
            return balance == null ? none : Value.of((double) balance.lines().get(code));
        });
    }

    static Formula flow(String codes, Function<Flows, Value> calculation) {
        Value none = Value.none(Gap.NO_INCOME);
        return atom(codes, Set.of(Form.INCOME), accounts -> {
            Flows flows = accounts.flows();
            return flows == null ? none : calculation.apply(flows);
        });
    }

    static Formula fact(Fact fact) {
        Value none = Value.none(Gap.noFact(fact));
        return atom(fact.key(), Set.of(), accounts -> {
            Double stated = accounts.fact(fact);
            if (stated == null) {
                return none;
            }
            return Value.of(fact.kind() == Fact.Kind.AMOUNT ? (double) Hryvnias.ofThousands(stated) : stated);
        });
    }

    /** The same, but with no value where the other has none. */
    public Formula where(Formula other) {
        return new Formula(
                accounts -> {
                    Value known = other.of(accounts);
                    return known.isKnown() ? of(accounts) : known;
                },
                codes,
                binding,
                name,
                needs);
    }

    Formula once(int slot) {
        return new Formula(accounts -> accounts.once(slot, calculation), codes, binding, name, needs);
    }

    Formula named(Text words) {
        return new Formula(calculation, codes, binding, words, needs);
    }

    public String codesWithin(Binding outer) {
        return binding.compareTo(outer) < 0 ? "(" + codes + ")" : codes;
    }
}
