package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;

/** Makes conditions on how a figure has moved since an earlier date. */
record Change(Figure now, Figure then, Since since, boolean material) {
    private static final Rule MATERIAL =
            Conditions.rule("material", "0.05", "A change is material when it exceeds this share of assets");
    private static final Figure ASSETS = Ratios.figure("assets");

    /** The earlier date, as the reference page and as a message name it. */
    record Since(String span, Text date) {}

    private interface Test {
        boolean holds(double now, double then, Rules rules);
    }

    static Change inAYear(Figure figure) {
        return new Change(figure, figure.yearAgo(), new Since("in a year", Text.of("a year ago", "рік тому")), false);
    }

    static Change inAYear(String figure) {
        return inAYear(Ratios.figure(figure));
    }

    static Change sincePrevious(String id) {
        Figure figure = Ratios.figure(id);
        return new Change(
                figure,
                figure.previous(),
                new Since("since the previous balance", Text.of("at the previous balance", "на попередню дату")),
                false);
    }

    Change materially() {
        return new Change(now, then, since, true);
    }

    Condition rose() {
        return when("rose", null, (is, was, rules) -> is > was);
    }

    Condition fell() {
        return when("fell", null, (is, was, rules) -> is < was);
    }

    /** A rise from nothing is a rise to any multiple. */
    Condition roseTo(Rule times) {
        return when(
                "rose to × %s or more",
                times, (is, was, rules) -> is > was && Comparison.AT_LEAST.holds(is, rules.number(times) * was));
    }

    Condition fellTo(Rule times) {
        return when(
                "fell to × %s or less",
                times, (is, was, rules) -> is < was && Comparison.AT_MOST.holds(is, rules.number(times) * was));
    }

    Condition stayedUnder(Rule times) {
        return when(
                "did not rise to × %s",
                times, (is, was, rules) -> is <= was || Comparison.BELOW.holds(is, rules.number(times) * was));
    }

    Condition roseByOver(Rule step) {
        return when(
                "rose by more than %s", step, (is, was, rules) -> Comparison.ABOVE.holds(is, was + rules.number(step)));
    }

    /** It fell, and the same fall again would put it under the norm. */
    Condition headsUnder(Rule norm) {
        Condition heading = when(
                "would be under %s after another fall like that",
                norm,
                (is, was, rules) ->
                        Comparison.BELOW.holds(is, was) && Comparison.BELOW.holds(2 * is, was + rules.number(norm)));
        return new Condition(
                heading.test(),
                heading.needs(),
                heading.rules(),
                subject ->
                        heading.check().apply(subject).map(found -> found.and(projection(norm, subject.accounts()))));
    }

    private Evidence projection(Rule norm, Accounts accounts) {
        double limit = accounts.rules().number(norm);
        double next = 2 * now.of(accounts).number() - then.of(accounts).number();
        Text words = Text.of(
                "the same fall again gives {} < {}",
                "ще одне таке падіння дасть {} < {}",
                now.unit().shown(next, List.of(limit)),
                Numbers.of(limit));
        return Evidence.of(words).with(now.id() + "_projected", now.unit(), Value.of(next));
    }

    private Condition when(String verb, @Nullable Rule threshold, Test test) {
        Set<Form> needs = new HashSet<>(now.formula().needs());
        List<Rule> rules = new ArrayList<>(Stream.ofNullable(threshold).toList());
        if (material) {
            needs.add(Form.BALANCE);
            rules.add(MATERIAL);
        }
        String words = now.formula().codes() + " " + verb.replace("%s", threshold == null ? "" : threshold.fallback())
                + " " + since.span() + (material ? ", materially" : "");
        return new Condition(words, needs, rules, subject -> check(test, subject.accounts()));
    }

    private Optional<Evidence> check(Test test, Accounts accounts) {
        Value is = now.of(accounts);
        Value was = then.of(accounts);
        if (!is.isKnown() || !was.isKnown() || !test.holds(is.number(), was.number(), accounts.rules())) {
            return Optional.empty();
        }
        Value assets = ASSETS.of(accounts);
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
                now.unit().shown(is),
                now.unit().shown(was),
                since.date());
        Evidence found = Evidence.of(words).with(now, is).with(then, was);
        return Optional.of(material ? found.with(ASSETS, assets) : found);
    }
}
