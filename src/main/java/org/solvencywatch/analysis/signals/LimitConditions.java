package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** Builds signal conditions that compare a figure with a limit, now or over several periods. */
final class LimitConditions {
    private LimitConditions() {}

    static Rule rule(String key, String fallback, String meaning) {
        return Rule.number("signal." + key, fallback, 0, 1000, meaning);
    }

    static Rule quarters(String signal, int fallback) {
        return Rule.whole(
                "signal." + signal + ".quarters", fallback, 1, 40, "For how many quarters it must have lasted");
    }

    static SignalCondition is(String figure, Comparison comparison, SignalLimit limit) {
        return is(Ratios.figure(figure), comparison, limit);
    }

    static SignalCondition is(NamedFormula figure, Comparison comparison, SignalLimit limit) {
        return new SignalCondition(
                figure.formula().codes() + " " + comparison + " " + limit.codes(),
                limit.needsWith(figure),
                limit.rules(),
                input -> compare(figure, comparison, limit, input.accounts()));
    }

    private static Optional<SignalFigures> compare(
            NamedFormula figure, Comparison comparison, SignalLimit limit, PeriodAccounts accounts) {
        FormulaValue value = figure.of(accounts);
        FormulaValue bound = limit.at(accounts);
        if (!bound.isKnown() || !value.is(comparison, bound.number())) {
            return Optional.empty();
        }
        Text shown = figure.unit().format(value.number(), List.of(bound.number()));
        var found = SignalFigures.of(Text.plain("{} {} {} {}", figure.name(), shown, comparison, limit.words(accounts)))
                .with(figure, value);
        return Optional.of(
                limit.of() == null ? found : found.with(limit.of(), limit.of().of(accounts)));
    }

    /** Holds at every known period end, back to one that is at least so many quarters old and under a year older. */
    static SignalCondition throughout(Rule quarters, String id, Comparison comparison, SignalLimit limit) {
        NamedFormula figure = Ratios.figure(id);
        SignalCondition now = is(figure, comparison, limit);
        return new SignalCondition(
                now.definition() + " at every known period end for " + quarters.defaultValue() + " quarters",
                now.needs(),
                Stream.concat(now.rules().stream(), Stream.of(quarters)).toList(),
                input -> now.check()
                        .apply(input)
                        .flatMap(found -> lookBack(quarters, figure, comparison, limit, input.accounts())
                                .map(found::and)));
    }

    private static Optional<SignalFigures> lookBack(
            Rule quarters, NamedFormula figure, Comparison comparison, SignalLimit limit, PeriodAccounts now) {
        Period since = now.period().plus(-now.rules().whole(quarters));
        double bound = limit.at(now).number();
        List<Text> values = new ArrayList<>();
        SignalFigures found = SignalFigures.NONE;
        for (PeriodAccounts then = now.previous();
                then.balance() != null && since.plus(-4).isBefore(then.period());
                then = then.previous()) {
            FormulaValue value = figure.of(then);
            if (!value.isKnown() && value.missing().code() != MissingReason.Code.NOT_POSITIVE) {
                continue;
            }
            if (!value.is(comparison, bound)) {
                break;
            }
            values.add(Text.plain("{} ({})", figure.unit().format(value.number(), List.of(bound)), then.period()));
            found = found.with(figure.id() + "_" + then.period(), figure.unit(), value);
            if (!since.isBefore(then.period())) {
                return Optional.of(found.and(SignalFigures.of(
                        Text.of("before that {}", "до того {}", Text.join(Text.of(", ", "; "), values)))));
            }
        }
        return Optional.empty();
    }

    static SignalCondition stated(Fact fact) {
        return new SignalCondition("the fact `" + fact.key() + "` is not zero", Set.of(), List.of(), input -> {
            Double value = input.accounts().fact(fact);
            return value == null || value == 0
                    ? Optional.empty()
                    : Optional.of(SignalFigures.of(Text.of("stated in the filing", "зазначено у звіті"))
                            .with(fact.key(), FormulaUnit.RATIO, FormulaValue.of(value)));
        });
    }
}
