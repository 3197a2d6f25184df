package org.solvencywatch.analysis.signals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** What a figure is compared with: a threshold, another figure, or so many times another figure. */
record SignalLimit(@Nullable Rule times, @Nullable NamedFormula of) {
    static final SignalLimit ZERO = new SignalLimit(null, null);

    static SignalLimit of(Rule threshold) {
        return new SignalLimit(threshold, null);
    }

    static SignalLimit of(String figure) {
        return new SignalLimit(null, Ratios.figure(figure));
    }

    static SignalLimit of(Rule times, String figure) {
        return new SignalLimit(times, Ratios.figure(figure));
    }

    FormulaValue at(PeriodAccounts accounts) {
        FormulaValue base = of == null ? FormulaValue.of(times == null ? 0 : 1) : of.of(accounts);
        return times == null || !base.isKnown()
                ? base
                : FormulaValue.of(accounts.rules().number(times) * base.number());
    }

    Text words(PeriodAccounts accounts) {
        Text number = NumberText.of(times == null ? 0 : accounts.rules().number(times));
        if (of == null) {
            return number;
        }
        Text figure = Text.plain("{} {}", of.name(), of.unit().format(of.of(accounts)));
        return times == null ? figure : Text.plain("{} × {}", number, figure);
    }

    String codes() {
        if (of == null) {
            return times == null ? "0" : times.defaultValue();
        }
        return times == null
                ? of.formula().codes()
                : times.defaultValue() + " × " + of.formula().codesWithin(Formula.Binding.PRODUCT);
    }

    Set<Form> needsWith(NamedFormula figure) {
        Set<Form> needs = new HashSet<>(figure.formula().needs());
        needs.addAll(of == null ? Set.of() : of.formula().needs());
        return needs;
    }

    List<Rule> rules() {
        return times == null ? List.of() : List.of(times);
    }
}
