package org.solvencywatch.analysis.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maps a value to one of several steps, by the cut-offs in a rule. Steps run from the lowest values up.
 *
 * @param passes the test against a cut-off, which decides which step a boundary value belongs to
 */
public record ThresholdScale<T>(Rule cuts, Comparison passes, List<T> steps) {
    /** A value on a cut takes the step above it. */
    public static <T> ThresholdScale<T> higherIsBetter(Rule cuts, List<T> steps) {
        return new ThresholdScale<>(cuts, Comparison.AT_LEAST, steps);
    }

    /** A value on a cut takes the step below it. */
    public static <T> ThresholdScale<T> lowerIsBetter(Rule cuts, List<T> steps) {
        return new ThresholdScale<>(cuts, Comparison.ABOVE, steps);
    }

    public boolean favoursHigher() {
        return passes == Comparison.AT_LEAST;
    }

    public T stepOf(double value, Rules rules) {
        int passed = 0;
        for (double cut : rules.numbers(cuts)) {
            passed += passes.holds(value, cut) ? 1 : 0;
        }
        return steps.get(passed);
    }

    /** The scale at its defaults: {@code < 1: low; ≥ 1: high}. */
    public String describe(Function<T, String> name) {
        String[] at = cuts.defaultValue().split(" ", -1);
        return IntStream.range(0, steps.size())
                .mapToObj(i -> (i == 0 ? passes.opposite() + " " + at[0] : passes + " " + at[i - 1]) + ": "
                        + name.apply(steps.get(i)))
                .collect(joining("; "));
    }
}
