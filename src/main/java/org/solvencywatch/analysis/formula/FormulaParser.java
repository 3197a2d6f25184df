package org.solvencywatch.analysis.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a declaration such as {@code (1195 - stock) / avg(1695)}. A four-digit number is a line, any other a constant,
 * and {@code [a > b]} is 1 or 0; {@code pos(a)} is max(0, a). Only the catalogue's own text comes here, so a mistake fails at start-up.
 */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("[a-z][a-z0-9_]*|[0-9.]+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Function<String, Formula> names;

    private FormulaParser(String text, Function<String, Formula> names) {
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
        this.names = names;
    }

    static Formula read(String text, Function<String, Formula> names) {
        FormulaParser reader = new FormulaParser(text + " ;", names);
        return reader.sumUpTo(";");
    }

    private Formula sumUpTo(String end) {
        Formula sum = product();
        while (nextIs("+") || nextIs("-")) {
            sum = FormulaFunctions.binary(tokens.pop(), sum, product());
        }
        if (!nextIs(end)) {
            throw new IllegalArgumentException("expected " + end + " after " + sum.codes());
        }
        tokens.pop();
        return sum;
    }

    private Formula product() {
        Formula product = atom();
        while (nextIs("*") || nextIs("/")) {
            product = FormulaFunctions.binary(tokens.pop(), product, atom());
        }
        return product;
    }

    private Formula atom() {
        String token = tokens.pop();
        if (token.equals("(")) {
            return sumUpTo(")");
        }
        if (token.equals("[")) {
            return FormulaFunctions.exceeds(sumUpTo(">"), sumUpTo("]"));
        }
        if (token.matches("[0-9]{4}")) {
            return Formula.line(Integer.parseInt(token));
        }
        if (Character.isDigit(token.charAt(0))) {
            FormulaValue constant = FormulaValue.of(Double.parseDouble(token));
            return Formula.atom(token, Set.of(), accounts -> constant);
        }
        if (nextIs("(")) {
            tokens.pop();
            return FormulaFunctions.function(token, sumUpTo(")"));
        }
        return names.apply(token);
    }

    private boolean nextIs(String token) {
        return token.equals(tokens.peek());
    }
}
