package org.solvencywatch.analysis.formula;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Fact;

/** The figures that formulas can name. Facts can be named too. */
public final class Vocabulary {
    /** A longer formula is printed by its name inside another. */
    private static final int SPELT_OUT = 70;

    private final Map<String, Figure> figures = new LinkedHashMap<>();

    Vocabulary() {}

    /** One that can be added to, while this one stays as it is. */
    public Vocabulary copy() {
        Vocabulary copy = new Vocabulary();
        copy.figures.putAll(figures);
        return copy;
    }

    public Figure add(String id, Text name, Unit unit, Formula formula) {
        Figure figure = new Figure(id, name, unit, formula.once(figures.size()));
        if (figures.putIfAbsent(id, figure) != null) {
            throw new IllegalArgumentException(id + " is declared twice");
        }
        return figure;
    }

    public Figure figure(String id) {
        return requireNonNull(figures.get(id), () -> "no such figure: " + id);
    }

    public Formula formula(String text) {
        return FormulaReader.read(text, this::reference);
    }

    private Formula reference(String id) {
        Fact fact = Fact.named(id);
        if (fact != null) {
            return Formula.fact(fact);
        }
        Figure figure = figure(id);
        Formula formula = figure.formula();
        return (formula.codes().length() > SPELT_OUT
                        ? Formula.atom(id, formula.needs(), formula.calculation())
                        : formula)
                .named(figure.name());
    }
}
