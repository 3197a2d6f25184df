package org.solvencywatch.analysis.rules;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;

/**
 * The declaration of one key of the rules file: its default, range and meaning.
 *
 * @param defaultValue a switch, or numbers with spaces between. A file must give as many
 * @param variants null unless the key can also be given with a suffix, such as a year
 */
public record Rule(
        String key,
        String defaultValue,
        Kind kind,
        double min,
        double max,
        String meaning,
        @Nullable Variants variants) {
    private static final int MAX_DECIMALS = 6;
    private static final int MAX_MAGNITUDE = 1_000_000;

    /** What the values must be. */
    public enum Kind {
        NUMBERS,
        WHOLE,
        ASCENDING,
        SWITCH
    }

    /** The suffixes that a key takes. If {@code only}, it needs one, and the default is just an example. */
    public record Variants(String pattern, String example, boolean only) {}

    public static Rule number(String key, String defaultValue, double min, double max, String meaning) {
        return new Rule(key, defaultValue, Kind.NUMBERS, min, max, meaning, null);
    }

    public static Rule whole(String key, int defaultValue, int min, int max, String meaning) {
        return new Rule(key, Integer.toString(defaultValue), Kind.WHOLE, min, max, meaning, null);
    }

    /** A rule that holds the ascending cut-offs of a scale. */
    public static Rule cuts(String key, String defaultValue, String meaning) {
        return new Rule(key, defaultValue, Kind.ASCENDING, -MAX_MAGNITUDE, MAX_MAGNITUDE, meaning, null);
    }

    public static Rule toggle(String key, boolean defaultValue, String meaning) {
        return new Rule(key, Boolean.toString(defaultValue), Kind.SWITCH, 0, 1, meaning, null);
    }

    public Rule with(Variants suffixes) {
        return new Rule(key, defaultValue, kind, min, max, meaning, suffixes);
    }

    public boolean hasDefault() {
        return variants == null || !variants.only();
    }

    boolean matchesKey(String given) {
        return given.equals(key)
                ? hasDefault()
                : variants != null && given.matches(Pattern.quote(key + ".") + "(" + variants.pattern() + ")");
    }

    /** Checks a file's text for this rule, under its own key or a variant of it. */
    RuleValue parseValue(String given, String text) {
        if (kind == Kind.SWITCH) {
            if (!text.equals("true") && !text.equals("false")) {
                throw invalid(given, SafeText.quote(text) + " is not true or false");
            }
            return new RuleValue(given, text, List.of(text.equals("true") ? 1.0 : 0.0));
        }
        int wanted = defaultValue.split(" ", -1).length;
        List<BigDecimal> values = Stream.of(wanted == 1 ? new String[] {text} : text.split("\\s+", -1))
                .map(each -> parse(given, each))
                .toList();
        if (values.size() != wanted) {
            throw invalid(given, SafeText.quote(text) + " is not " + wanted + " numbers such as " + defaultValue);
        }
        if (kind == Kind.ASCENDING && !values.equals(values.stream().sorted().toList())) {
            throw invalid(given, SafeText.quote(text) + " is not in ascending order");
        }
        return new RuleValue(
                given,
                values.stream().map(BigDecimal::toPlainString).collect(joining(" ")),
                values.stream().map(BigDecimal::doubleValue).toList());
    }

    private BigDecimal parse(String given, String text) {
        if (!text.matches("[-+]?[0-9]{1,18}(\\.[0-9]{1,18})?")) {
            throw invalid(
                    given, SafeText.quote(text) + " is not a number such as " + defaultValue.replaceFirst(" .*", ""));
        }
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.scale() > (kind == Kind.WHOLE ? 0 : MAX_DECIMALS)) {
            throw invalid(
                    given,
                    text + (kind == Kind.WHOLE ? " is not a whole number" : " has over " + MAX_DECIMALS + " decimals"));
        }
        if (value.doubleValue() < min || value.doubleValue() > max) {
            throw invalid(given, text + " is outside " + format(min) + " to " + format(max));
        }
        return value;
    }

    private static String format(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }

    static IllegalArgumentException invalid(String key, String cause) {
        return new IllegalArgumentException(SafeText.oneLine(key) + ": " + cause);
    }
}
