package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.rules.Comparison;

/** What joins two figures. One switch, because a call through an interface for each step of each formula is slow. */
enum Operator {
    PLUS("+", Formula.Binding.SUM, Formula.Binding.SUM),
    MINUS("−", Formula.Binding.SUM, Formula.Binding.PRODUCT),
    TIMES("×", Formula.Binding.PRODUCT, Formula.Binding.PRODUCT),
    OVER("/", Formula.Binding.PRODUCT, Formula.Binding.ATOM),
    EXCEEDS(">", Formula.Binding.SUM, Formula.Binding.SUM);

    final String sign;
    final Formula.Binding binding;

    /** How tightly its right side must hold together to need no brackets. */
    final Formula.Binding onRight;

    Operator(String sign, Formula.Binding binding, Formula.Binding onRight) {
        this.sign = sign;
        this.binding = binding;
        this.onRight = onRight;
    }

    double apply(double a, double b) {
        return switch (this) {
            // What cancels on paper must give zero, or a divisor of nothing would pass for a tiny one.
            case PLUS -> Comparison.same(a, -b) ? 0 : a + b;
            case MINUS -> Comparison.same(a, b) ? 0 : a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case EXCEEDS -> Comparison.ABOVE.holds(a, b) ? 1 : 0;
        };
    }
}
