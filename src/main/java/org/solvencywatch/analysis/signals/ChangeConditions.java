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
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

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
                new Since("since the previous balance", Text.of("at the previous balance date", "на попередню дату")),
                false);
    }

    ChangeConditions materially() {
        return new ChangeConditions(now, then, since, true);
    }

    SignalCondition rose() {
        return when("rose", null, (current, earlier, rules) -> current > earlier);
    }

    SignalCondition fell() {
        return when("fell", null, (current, earlier, rules) -> current < earlier);
    }

    /** A rise from nothing is a rise to any multiple. */
    SignalCondition roseTo(Rule times) {
        return when(
                "rose to × %s or more",
                times,
                (current, earlier, rules) ->
                        current > earlier && Comparison.AT_LEAST.holds(current, rules.number(times) * earlier));
    }

    SignalCondition fellTo(Rule times) {
        return when(
                "fell to × %s or less",
                times,
                (current, earlier, rules) ->
                        current < earlier && Comparison.AT_MOST.holds(current, rules.number(times) * earlier));
    }

    SignalCondition stayedUnder(Rule times) {
        return when(
                "did not rise to × %s",
                times,
                (current, earlier, rules) ->
                        current <= earlier || Comparison.BELOW.holds(current, rules.number(times) * earlier));
    }

    SignalCondition roseByOver(Rule step) {
        return when(
                "rose by more than %s",
                step, (current, earlier, rules) -> Comparison.ABOVE.holds(current, earlier + rules.number(step)));
    }

    /** It fell, and the same fall again would put it under the norm. */
    SignalCondition trendsBelow(Rule norm) {
        SignalCondition heading = when(
                "would be under %s after another fall like that",
                norm,
                (current, earlier, rules) -> Comparison.BELOW.holds(current, earlier)
                        && Comparison.BELOW.holds(2 * current, earlier + rules.number(norm)));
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
        FormulaValue current = now.of(accounts);
        FormulaValue earlier = then.of(accounts);
        if (!current.isKnown()
                || !earlier.isKnown()
                || !test.holds(current.number(), earlier.number(), accounts.rules())) {
            return Optional.empty();
        }
        FormulaValue assets = ASSETS.of(accounts);
        if (material
                && !(assets.isKnown()
                        && Comparison.ABOVE.holds(
                                Math.abs(current.number() - earlier.number()),
                                accounts.rules().number(MATERIAL) * assets.number()))) {
            return Optional.empty();
        }
        Text words = Text.of(
                "{} {} against {} {}",
                "{} {} проти {} {}",
                now.name(),
                now.unit().format(current),
                now.unit().format(earlier),
                since.date());
        SignalFigures found = SignalFigures.of(words).with(now, current).with(then, earlier);
        return Optional.of(material ? found.with(ASSETS, assets) : found);
    }
}
