package org.solvencywatch.analysis.formula;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** The operators and functions of formulas. */
final class FormulaFunctions {
    /** The name of an operation, which needs brackets inside one that binds tighter. */
    private record OperationName(Text words, Formula.Binding binding) implements Text {
        @Override
        public void appendTo(Language language, StringBuilder text) {
            words.appendTo(language, text);
        }
    }

    private FormulaFunctions() {}

    static Formula binary(String sign, Formula left, Formula right) {
        return switch (sign) {
            case "+" -> combine(left, FormulaOperator.PLUS, right);
            case "-" -> combine(left, FormulaOperator.MINUS, right);
            case "*" -> combine(left, FormulaOperator.TIMES, right);
            case "/" -> combine(left, FormulaOperator.OVER, positive(right));
            default -> throw new IllegalArgumentException("no such operator: " + sign);
        };
    }

    /** 1 where the left exceeds the right, else 0. */
    static Formula exceeds(Formula left, Formula right) {
        Formula test = combine(left, FormulaOperator.EXCEEDS, right);
        return Formula.atom("[" + test.codes() + "]", test.needs(), test.calculation())
                .named(Text.of("(1 if {}, else 0)", "(1, якщо {}, інакше 0)", test.name()));
    }

    static Formula function(String name, Formula of) {
        String codes = name + "(" + of.codes() + ")";
        Text operand = nameWithin(of, Formula.Binding.ATOM);
        return switch (name) {
            case "avg" ->
                Formula.atom(codes, of.needs(), accounts -> average(of, accounts))
                        .named(Text.of("average {}", "{} у середньому", operand));
            case "opening" ->
                earlier(codes, of, PeriodAccounts::opening, MissingReason.NO_OPENING)
                        .named(Text.of("{} on 1 January", "{} на 1 січня", operand));
            case "ago" ->
                earlier(codes, of, PeriodAccounts::yearAgo, MissingReason.NO_YEAR_AGO)
                        .named(Text.of("{} a year ago", "{} рік тому", operand));
            case "previous" ->
                earlier(codes, of, PeriodAccounts::previous, MissingReason.NO_PREVIOUS)
                        .named(Text.of("{} at the previous balance date", "{} на попередню дату", operand));
            case "ytd" ->
                Formula.atom(codes, of.needs(), accounts -> of.of(accounts.yearToDate()))
                        .named(Text.of("{} from 1 January", "{} з 1 січня", operand));
            case "abs" -> Formula.atom(codes, of.needs(), mapped(of, Math::abs)).named(Text.plain("|{}|", of.name()));
            case "pos" ->
                Formula.atom("max(0, " + of.codes() + ")", of.needs(), mapped(of, number -> Math.max(0, number)))
                        .named(Text.of("{} (0 if negative)", "{} (0, якщо значення від’ємне)", operand));
            case "ln" ->
                Formula.atom(codes, of.needs(), mapped(positive(of), StrictMath::log))
                        .named(Text.of("logarithm of {}", "логарифм {}", operand));
            default -> throw new IllegalArgumentException("no such function: " + name);
        };
    }

    private static Calculation mapped(Formula operand, DoubleUnaryOperator function) {
        return Calculation.by(accounts -> operand.of(accounts).map(function));
    }

    private static Formula combine(Formula left, FormulaOperator operator, Formula right) {
        Formula.Binding binding = operator.binding;
        String codes = left.codesWithin(binding) + " " + operator.sign + " " + right.codesWithin(operator.onRight);
        Set<Form> needs = new HashSet<>(left.needs());
        needs.addAll(right.needs());
        return new Formula(
                Calculation.operation(left.calculation(), operator, right.calculation()),
                codes,
                binding,
                new OperationName(
                        Text.plain(
                                "{} {} {}",
                                nameWithin(left, binding),
                                operator.sign,
                                nameWithin(right, operator.onRight)),
                        binding),
                Set.copyOf(needs));
    }

    private static Text nameWithin(Formula formula, Formula.Binding outer) {
        return formula.name() instanceof OperationName operation
                        && operation.binding().compareTo(outer) < 0
                ? Text.plain("({})", operation)
                : formula.name();
    }

    /** Dividing by a negative amount would turn a loss into a gain. */
    private static Formula positive(Formula divisor) {
        FormulaValue none = FormulaValue.missing(MissingReason.notPositive(divisor.name()));
        return new Formula(
                Calculation.positive(divisor.calculation(), none),
                divisor.codes(),
                divisor.binding(),
                divisor.name(),
                divisor.needs());
    }

    private static FormulaValue average(Formula of, PeriodAccounts accounts) {
        FormulaValue closing = of.of(accounts);
        return accounts.takesAverages() ? closing.mean(of.of(accounts.opening())) : closing;
    }

    private static Formula earlier(
            String codes, Formula of, UnaryOperator<PeriodAccounts> then, MissingReason missing) {
        FormulaValue none = FormulaValue.missing(missing);
        return Formula.atom(codes, Set.of(), accounts -> {
            FormulaValue value = of.of(then.apply(accounts));
            return value.isKnown() || value.missing().code() == MissingReason.Code.NOT_POSITIVE ? value : none;
        });
    }
}
