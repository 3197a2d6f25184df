package org.solvencywatch.analysis.formula;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;

/** The operators and functions of formulas. */
final class Operations {
    private Operations() {}

    static Formula binary(String sign, Formula left, Formula right) {
        return switch (sign) {
            case "+" -> combine(left, Operator.PLUS, right);
            case "-" -> combine(left, Operator.MINUS, right);
            case "*" -> combine(left, Operator.TIMES, right);
            case "/" -> combine(left, Operator.OVER, positive(right));
            default -> throw new IllegalArgumentException("no such operator: " + sign);
        };
    }

    /** 1 where the left exceeds the right, else 0. */
    static Formula exceeds(Formula left, Formula right) {
        Formula test = combine(left, Operator.EXCEEDS, right);
        return Formula.atom("[" + test.codes() + "]", test.needs(), test.calculation());
    }

    static Formula function(String name, Formula of) {
        String codes = name + "(" + of.codes() + ")";
        return switch (name) {
            case "avg" ->
                Formula.atom(codes, of.needs(), accounts -> average(of, accounts))
                        .named(Text.of("average {}", "{} у середньому", of.name()));
            case "opening" ->
                earlier(codes, of, Accounts::opening, Gap.NO_OPENING)
                        .named(Text.of("{} on 1 January", "{} на 1 січня", of.name()));
            case "ago" ->
                earlier(codes, of, Accounts::yearAgo, Gap.NO_YEAR_AGO)
                        .named(Text.of("{} a year ago", "{} рік тому", of.name()));
            case "previous" ->
                earlier(codes, of, Accounts::previous, Gap.NO_PREVIOUS)
                        .named(Text.of("{} at the previous balance", "{} на попередню дату", of.name()));
            case "ytd" ->
                Formula.atom(codes, of.needs(), accounts -> of.of(accounts.yearToDate()))
                        .named(Text.of("{} from 1 January", "{} з 1 січня", of.name()));
            case "abs" -> Formula.atom(codes, of.needs(), of.calculation().andThen(value -> value.map(Math::abs)));
            case "ln" ->
                Formula.atom(
                        codes, of.needs(), positive(of).calculation().andThen(value -> value.map(StrictMath::log)));
            default -> throw new IllegalArgumentException("no such function: " + name);
        };
    }

    private static Formula combine(Formula left, Operator operator, Formula right) {
        Formula.Binding binding = operator.binding;
        String codes = left.codesWithin(binding) + " " + operator.sign + " " + right.codesWithin(operator.onRight);
        Function<Accounts, Value> first = left.calculation();
        Function<Accounts, Value> second = right.calculation();
        Set<Form> needs = new HashSet<>(left.needs());
        needs.addAll(right.needs());
        return new Formula(
                accounts -> {
                    Value value = first.apply(accounts);
                    return value.isKnown() ? value.with(second.apply(accounts), operator) : value;
                },
                codes,
                binding,
                Text.plain(codes),
                Set.copyOf(needs));
    }

    /** Dividing by a negative amount would turn a loss into a gain. */
    private static Formula positive(Formula divisor) {
        Value none = Value.none(Gap.notPositive(divisor.name()));
        Function<Accounts, Value> calculation = divisor.calculation();
        return new Formula(
                accounts -> {
                    Value value = calculation.apply(accounts);
                    return value.isKnown() && value.number() <= 0 ? none : value;
                },
                divisor.codes(),
                divisor.binding(),
                divisor.name(),
                divisor.needs());
    }

    private static Value average(Formula of, Accounts accounts) {
        Value closing = of.of(accounts);
        Value opening = of.of(accounts.opening());
        return opening.isKnown() ? closing.mean(opening) : closing;
    }

    private static Formula earlier(String codes, Formula of, UnaryOperator<Accounts> then, Gap missing) {
        Value none = Value.none(missing);
        return Formula.atom(codes, Set.of(), accounts -> {
            Value value = of.of(then.apply(accounts));
            return value.isKnown() || value.gap().code() == Gap.Code.NOT_POSITIVE ? value : none;
        });
    }
}
