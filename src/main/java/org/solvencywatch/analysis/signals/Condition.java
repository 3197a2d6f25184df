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
 * A test that a signal makes. It finds nothing where it fails, and where a figure that it needs is not known.
 *
 * @param test in line codes, at the default thresholds
 * @param needs the statements of the period itself that it reads
 */
public record Condition(String test, Set<Form> needs, List<Rule> rules, Function<Subject, Optional<Evidence>> check) {
    Condition and(Condition other) {
        return join(
                "; ",
                other,
                subject -> check.apply(subject)
                        .flatMap(found -> other.check.apply(subject).map(found::and)));
    }

    Condition or(Condition other) {
        return join(". Or: ", other, subject -> check.apply(subject).or(() -> other.check.apply(subject)));
    }

    /** The same test, left out of the message because another clause makes it plain. */
    Condition unsaid() {
        return new Condition(test, needs, rules, check.andThen(found -> found.map(any -> Evidence.NONE)));
    }

    Condition needing(Form form) {
        return new Condition(test, Set.of(form), rules, check);
    }

    private Condition join(String word, Condition other, Function<Subject, Optional<Evidence>> both) {
        return new Condition(
                test + word + other.test,
                Stream.concat(needs.stream(), other.needs.stream()).collect(Collectors.toUnmodifiableSet()),
                Stream.concat(rules.stream(), other.rules.stream()).toList(),
                both);
    }
}
