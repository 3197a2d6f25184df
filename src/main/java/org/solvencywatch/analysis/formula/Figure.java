package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.words.Text;

/**
 * A formula with an id, names and a unit.
 *
 * @param name starts with a small letter, to stand inside a sentence
 */
public record Figure(String id, Text name, Unit unit, Formula formula) {
    public Value of(Accounts accounts) {
        return formula.of(accounts);
    }

    public Figure yearAgo() {
        return through("ago", "_year_ago");
    }

    public Figure opening() {
        return through("opening", "_opening");
    }

    public Figure previous() {
        return through("previous", "_previous");
    }

    /** From 1 January, as filed, instead of over twelve months. */
    public Figure yearToDate() {
        return through("ytd", "_ytd");
    }

    private Figure through(String function, String suffix) {
        Formula moved = Operations.function(function, formula.named(name));
        return new Figure(id + suffix, moved.name(), unit, moved);
    }
}
