package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** A formula with an id, a unit, and a name that starts with a small letter, to stand inside a sentence. */
public record NamedFormula(String id, Text name, FormulaUnit unit, Formula formula) {
    public FormulaValue of(PeriodAccounts accounts) {
        return formula.of(accounts);
    }

    public NamedFormula yearAgo() {
        return wrappedIn("ago", "_year_ago");
    }

    public NamedFormula opening() {
        return wrappedIn("opening", "_opening");
    }

    public NamedFormula previous() {
        return wrappedIn("previous", "_previous");
    }

    /** The figure from 1 January, as filed, instead of over twelve months. */
    public NamedFormula yearToDate() {
        return wrappedIn("ytd", "_ytd");
    }

    private NamedFormula wrappedIn(String function, String suffix) {
        Formula moved = FormulaFunctions.function(function, formula.named(name));
        return new NamedFormula(id + suffix, moved.name(), unit, moved);
    }
}
