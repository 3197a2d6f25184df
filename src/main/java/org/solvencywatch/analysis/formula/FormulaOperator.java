package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.rules.Comparison;

/** A binary operator of formulas. It is one switch, because a lambda call for each step is measurably slower. */
enum FormulaOperator {
    PLUS("+", Formula.Binding.SUM, Formula.Binding.SUM),
    MINUS("−", Formula.Binding.SUM, Formula.Binding.PRODUCT),
    TIMES("×", Formula.Binding.PRODUCT, Formula.Binding.PRODUCT),
    OVER("/", Formula.Binding.PRODUCT, Formula.Binding.ATOM),
    EXCEEDS(">", Formula.Binding.SUM, Formula.Binding.SUM);

    final String sign;
    final Formula.Binding binding;

    /** The lowest precedence that its right operand can have without brackets. */
    final Formula.Binding onRight;

    FormulaOperator(String sign, Formula.Binding binding, Formula.Binding onRight) {
        this.sign = sign;
        this.binding = binding;
        this.onRight = onRight;
    }

    double apply(double a, double b) {
        return switch (this) {
            // Nearly equal operands give exactly zero, or floating-point error would pass for a tiny positive divisor.
            case PLUS -> Comparison.same(a, -b) ? 0 : a + b;
            case MINUS -> Comparison.same(a, b) ? 0 : a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case EXCEEDS -> Comparison.ABOVE.holds(a, b) ? 1 : 0;
        };
    }
}
