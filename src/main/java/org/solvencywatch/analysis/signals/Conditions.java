package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Period;

/** Conditions on where a figure stands, now or for some time. */
final class Conditions {
    private Conditions() {}

    static Rule rule(String key, String fallback, String meaning) {
        return Rule.number("signal." + key, fallback, 0, 1000, meaning);
    }

    static Rule quarters(String signal, int fallback) {
        return Rule.whole(
                "signal." + signal + ".quarters", fallback, 1, 40, "For how many quarters it must have lasted");
    }

    static Condition is(String figure, Comparison comparison, Limit limit) {
        return is(Ratios.figure(figure), comparison, limit);
    }

    static Condition is(Figure figure, Comparison comparison, Limit limit) {
        return new Condition(
                figure.formula().codes() + " " + comparison + " " + limit.codes(),
                limit.needsWith(figure),
                limit.rules(),
                subject -> compare(figure, comparison, limit, subject.accounts()));
    }

    private static Optional<Evidence> compare(Figure figure, Comparison comparison, Limit limit, Accounts accounts) {
        Value value = figure.of(accounts);
        Value bound = limit.at(accounts);
        if (!bound.isKnown() || !value.is(comparison, bound.number())) {
            return Optional.empty();
        }
        Text shown = figure.unit().shown(value.number(), List.of(bound.number()));
        Evidence found = Evidence.of(Text.plain("{} {} {} {}", figure.name(), shown, comparison, limit.words(accounts)))
                .with(figure, value);
        return Optional.of(
                limit.of() == null ? found : found.with(limit.of(), limit.of().of(accounts)));
    }

    /** At every known period end back to one that is at least so many quarters old, and less than a year older than that. */
    static Condition throughout(Rule quarters, String id, Comparison comparison, Limit limit) {
        Figure figure = Ratios.figure(id);
        Condition now = is(figure, comparison, limit);
        return new Condition(
                now.test() + " at every known period end for " + quarters.fallback() + " quarters",
                now.needs(),
                Stream.concat(now.rules().stream(), Stream.of(quarters)).toList(),
                subject -> now.check()
                        .apply(subject)
                        .flatMap(found -> lookBack(quarters, figure, comparison, limit, subject.accounts())
                                .map(found::and)));
    }

    private static Optional<Evidence> lookBack(
            Rule quarters, Figure figure, Comparison comparison, Limit limit, Accounts now) {
        Period since = now.period().plus(-now.rules().whole(quarters));
        double bound = limit.at(now).number();
        List<Text> values = new ArrayList<>();
        Evidence found = Evidence.NONE;
        for (Accounts then = now.previous();
                then.balance() != null && since.plus(-4).isBefore(then.period());
                then = then.previous()) {
            Value value = figure.of(then);
            if (!value.isKnown() && value.gap().code() != Gap.Code.NOT_POSITIVE) {
                continue;
            }
            if (!value.is(comparison, bound)) {
                break;
            }
            values.add(Text.plain("{} ({})", figure.unit().shown(value.number(), List.of(bound)), then.period()));
            found = found.with(figure.id() + "_" + then.period(), figure.unit(), value);
            if (!since.isBefore(then.period())) {
                return Optional.of(found.and(
                        Evidence.of(Text.of("before that {}", "до того {}", Text.join(Text.of(", ", "; "), values)))));
            }
        }
        return Optional.empty();
    }

    static Condition stated(Fact fact) {
        return new Condition("the fact `" + fact.key() + "` is not zero", Set.of(), List.of(), subject -> {
            Double value = subject.accounts().fact(fact);
            return value == null || value == 0
                    ? Optional.empty()
                    : Optional.of(Evidence.of(Text.of("the filing states {}", "у звіті зазначено {}", fact.key()))
                            .with(fact.key(), Unit.RATIO, Value.of(value)));
        });
    }
}
