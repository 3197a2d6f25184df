package org.solvencywatch.analysis.formula;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.i18n.Text;

/** The names that a formula can use: terms, ratios and facts. */
public final class SymbolTable {
    /** A longer formula is printed by its name inside another. */
    private static final int MAX_INLINE_LENGTH = 70;

    private final Map<String, NamedFormula> figures = new LinkedHashMap<>();

    SymbolTable() {}

    /** A copy that can take more names. */
    public SymbolTable copy() {
        SymbolTable copy = new SymbolTable();
        copy.figures.putAll(figures);
        return copy;
    }

    public NamedFormula add(String id, Text name, FormulaUnit unit, Formula formula) {
        NamedFormula figure = new NamedFormula(id, name, unit, formula.memoized(figures.size()));
        if (figures.putIfAbsent(id, figure) != null) {
            throw new IllegalArgumentException(id + " is declared twice");
        }
        return figure;
    }

    public NamedFormula figure(String id) {
        return requireNonNull(figures.get(id), () -> "no such figure: " + id);
    }

    public Formula formula(String text) {
        return FormulaParser.read(text, this::reference);
    }

    private Formula reference(String id) {
        Fact fact = Fact.byKey(id);
        if (fact != null) {
            return Formula.fact(fact);
        }
        NamedFormula figure = figure(id);
        Formula formula = figure.formula();
        return (formula.codes().length() > MAX_INLINE_LENGTH
                        ? Formula.atom(id, formula.needs(), formula.calculation())
                        : formula)
                .named(figure.name());
    }
}
