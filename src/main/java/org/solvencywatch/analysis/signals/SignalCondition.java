package org.solvencywatch.analysis.signals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.filing.Form;

/**
 * A signal's test. It gives nothing where it fails, or where a figure that it needs is not known.
 *
 * @param definition in line codes, at the default thresholds
 * @param needs the statements of the period itself that it reads
 */
public record SignalCondition(
        String definition, Set<Form> needs, List<Rule> rules, Function<SignalInput, Optional<SignalFigures>> check) {
    SignalCondition and(SignalCondition other) {
        return join(
                "; ",
                other,
                input -> check.apply(input)
                        .flatMap(found -> other.check.apply(input).map(found::and)));
    }

    SignalCondition or(SignalCondition other) {
        return join(". Or: ", other, input -> check.apply(input).or(() -> other.check.apply(input)));
    }

    /** The same test, left out of the message because another clause makes it plain. */
    SignalCondition withoutMessage() {
        return new SignalCondition(
                definition, needs, rules, check.andThen(found -> found.map(any -> SignalFigures.NONE)));
    }

    SignalCondition requiring(Form form) {
        return new SignalCondition(definition, Set.of(form), rules, check);
    }

    private SignalCondition join(
            String word, SignalCondition other, Function<SignalInput, Optional<SignalFigures>> both) {
        return new SignalCondition(
                definition + word + other.definition,
                Stream.concat(needs.stream(), other.needs.stream()).collect(Collectors.toUnmodifiableSet()),
                Stream.concat(rules.stream(), other.rules.stream()).toList(),
                both);
    }
}
