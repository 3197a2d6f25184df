package org.solvencywatch.analysis.signals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;

/** What a figure is compared with: a threshold, another figure, or so many times another figure. */
record Limit(@Nullable Rule times, @Nullable Figure of) {
    static final Limit ZERO = new Limit(null, null);

    static Limit of(Rule threshold) {
        return new Limit(threshold, null);
    }

    static Limit of(String figure) {
        return new Limit(null, Ratios.figure(figure));
    }

    static Limit of(Rule times, String figure) {
        return new Limit(times, Ratios.figure(figure));
    }

    Value at(Accounts accounts) {
        Value base = of == null ? Value.of(times == null ? 0 : 1) : of.of(accounts);
        return times == null || !base.isKnown()
                ? base
                : Value.of(accounts.rules().number(times) * base.number());
    }

    Text words(Accounts accounts) {
        Text number = Numbers.of(times == null ? 0 : accounts.rules().number(times));
        if (of == null) {
            return number;
        }
        Text figure = Text.plain("{} {}", of.name(), of.unit().shown(of.of(accounts)));
        return times == null ? figure : Text.plain("{} × {}", number, figure);
    }

    String codes() {
        if (of == null) {
            return times == null ? "0" : times.fallback();
        }
        return times == null
                ? of.formula().codes()
                : times.fallback() + " × " + of.formula().codesWithin(Formula.Binding.PRODUCT);
    }

    Set<Form> needsWith(Figure figure) {
        Set<Form> needs = new HashSet<>(figure.formula().needs());
        needs.addAll(of == null ? Set.of() : of.formula().needs());
        return needs;
    }

    List<Rule> rules() {
        return times == null ? List.of() : List.of(times);
    }
}
