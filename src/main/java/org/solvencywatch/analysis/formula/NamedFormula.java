package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * A formula with an id, names and a unit.
 *
 * @param name starts with a small letter, to stand inside a sentence
 */
public record NamedFormula(String id, Text name, FormulaUnit unit, Formula formula) {
    public FormulaValue of(PeriodAccounts accounts) {
        return formula.of(accounts);
    }

    public NamedFormula yearAgo() {
        return through("ago", "_year_ago");
    }

    public NamedFormula opening() {
        return through("opening", "_opening");
    }

    public NamedFormula previous() {
        return through("previous", "_previous");
    }

    /** The figure from 1 January, as filed, instead of over twelve months. */
    public NamedFormula yearToDate() {
        return through("ytd", "_ytd");
    }

    private NamedFormula through(String function, String suffix) {
        Formula moved = FormulaFunctions.function(function, formula.named(name));
        return new NamedFormula(id + suffix, moved.name(), unit, moved);
    }
}
