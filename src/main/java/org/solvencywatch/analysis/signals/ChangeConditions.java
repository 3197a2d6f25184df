package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;

/** Builds signal conditions on how a figure has changed since an earlier date. */
record ChangeConditions(NamedFormula now, NamedFormula then, Since since, boolean material) {
    private static final Rule MATERIAL =
            LimitConditions.rule("material", "0.05", "A change is material when it exceeds this share of assets");
    private static final NamedFormula ASSETS = Ratios.figure("assets");

    /** The earlier date, as the reference page and as a message name it. */
    record Since(String span, Text date) {}

    private interface Check {
        boolean holds(double now, double then, Rules rules);
    }

    static ChangeConditions inAYear(NamedFormula figure) {
        return new ChangeConditions(
                figure, figure.yearAgo(), new Since("in a year", Text.of("a year ago", "рік тому")), false);
    }

    static ChangeConditions inAYear(String figure) {
        return inAYear(Ratios.figure(figure));
    }

    static ChangeConditions sincePrevious(String id) {
        NamedFormula figure = Ratios.figure(id);
        return new ChangeConditions(
                figure,
                figure.previous(),
                new Since("since the previous balance", Text.of("at the previous balance", "на попередню дату")),
                false);
    }

    ChangeConditions materially() {
        return new ChangeConditions(now, then, since, true);
    }

    SignalCondition rose() {
        return when("rose", null, (is, was, rules) -> is > was);
    }

    SignalCondition fell() {
        return when("fell", null, (is, was, rules) -> is < was);
    }

    /** A rise from nothing is a rise to any multiple. */
    SignalCondition roseTo(Rule times) {
        return when(
                "rose to × %s or more",
                times, (is, was, rules) -> is > was && Comparison.AT_LEAST.holds(is, rules.number(times) * was));
    }

    SignalCondition fellTo(Rule times) {
        return when(
                "fell to × %s or less",
                times, (is, was, rules) -> is < was && Comparison.AT_MOST.holds(is, rules.number(times) * was));
    }

    SignalCondition stayedUnder(Rule times) {
        return when(
                "did not rise to × %s",
                times, (is, was, rules) -> is <= was || Comparison.BELOW.holds(is, rules.number(times) * was));
    }

    SignalCondition roseByOver(Rule step) {
        return when(
                "rose by more than %s", step, (is, was, rules) -> Comparison.ABOVE.holds(is, was + rules.number(step)));
    }

    /** It fell, and the same fall again would put it under the norm. */
    SignalCondition headsUnder(Rule norm) {
        SignalCondition heading = when(
                "would be under %s after another fall like that",
                norm,
                (is, was, rules) ->
                        Comparison.BELOW.holds(is, was) && Comparison.BELOW.holds(2 * is, was + rules.number(norm)));
        return new SignalCondition(
                heading.definition(),
                heading.needs(),
                heading.rules(),
                input -> heading.check().apply(input).map(found -> found.and(projection(norm, input.accounts()))));
    }

    private SignalFigures projection(Rule norm, PeriodAccounts accounts) {
        double limit = accounts.rules().number(norm);
        double next = 2 * now.of(accounts).number() - then.of(accounts).number();
        Text words = Text.of(
                "the same fall again gives {} < {}",
                "ще одне таке падіння дасть {} < {}",
                now.unit().format(next, List.of(limit)),
                NumberText.of(limit));
        return SignalFigures.of(words).with(now.id() + "_projected", now.unit(), FormulaValue.of(next));
    }

    private SignalCondition when(String verb, @Nullable Rule threshold, Check test) {
        Set<Form> needs = new HashSet<>(now.formula().needs());
        List<Rule> rules = new ArrayList<>(Stream.ofNullable(threshold).toList());
        if (material) {
            needs.add(Form.BALANCE);
            rules.add(MATERIAL);
        }
        String words =
                now.formula().codes() + " " + verb.replace("%s", threshold == null ? "" : threshold.defaultValue())
                        + " " + since.span() + (material ? ", materially" : "");
        return new SignalCondition(words, needs, rules, input -> check(test, input.accounts()));
    }

    private Optional<SignalFigures> check(Check test, PeriodAccounts accounts) {
        FormulaValue is = now.of(accounts);
        FormulaValue was = then.of(accounts);
        if (!is.isKnown() || !was.isKnown() || !test.holds(is.number(), was.number(), accounts.rules())) {
            return Optional.empty();
        }
        FormulaValue assets = ASSETS.of(accounts);
        if (material
                && !(assets.isKnown()
                        && Comparison.ABOVE.holds(
                                Math.abs(is.number() - was.number()),
                                accounts.rules().number(MATERIAL) * assets.number()))) {
            return Optional.empty();
        }
        Text words = Text.of(
                "{} {} against {} {}",
                "{} {} проти {} {}",
                now.name(),
                now.unit().format(is),
                now.unit().format(was),
                since.date());
        SignalFigures found = SignalFigures.of(words).with(now, is).with(then, was);
        return Optional.of(material ? found.with(ASSETS, assets) : found);
    }
}
