package org.solvencywatch.analysis.rules;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/**
 * A key of the rules file, declared beside what it governs.
 *
 * @param fallback the default: a switch, or numbers with spaces between. A file must give as many
 * @param variants null unless the key can also be given with an ending, such as a year
 */
public record Rule(
        String key,
        String fallback,
        Kind kind,
        double least,
        double most,
        String meaning,
        @Nullable Variants variants) {
    private static final int MAX_DECIMALS = 6;
    private static final int WIDEST = 1_000_000;

    /** What the values must be. */
    public enum Kind {
        NUMBERS,
        WHOLE,
        ASCENDING,
        SWITCH
    }

    /**
     * The endings that a key takes.
     *
     * @param only whether the key means nothing without one, so that the fallback is just an example
     */
    public record Variants(String pattern, String example, boolean only) {}

    public static Rule number(String key, String fallback, double least, double most, String meaning) {
        return new Rule(key, fallback, Kind.NUMBERS, least, most, meaning, null);
    }

    public static Rule whole(String key, int fallback, int least, int most, String meaning) {
        return new Rule(key, Integer.toString(fallback), Kind.WHOLE, least, most, meaning, null);
    }

    /** The points that cut a scale into steps. */
    public static Rule cuts(String key, String fallback, String meaning) {
        return new Rule(key, fallback, Kind.ASCENDING, -WIDEST, WIDEST, meaning, null);
    }

    public static Rule toggle(String key, boolean fallback, String meaning) {
        return new Rule(key, Boolean.toString(fallback), Kind.SWITCH, 0, 1, meaning, null);
    }

    public Rule with(Variants endings) {
        return new Rule(key, fallback, kind, least, most, meaning, endings);
    }

    public boolean hasDefault() {
        return variants == null || !variants.only();
    }

    boolean governs(String given) {
        return given.equals(key)
                ? hasDefault()
                : variants != null && given.matches(Pattern.quote(key + ".") + "(" + variants.pattern() + ")");
    }

    /** Checks a file's text for this rule, under its own key or a variant of it. */
    Setting read(String given, String text) {
        if (kind == Kind.SWITCH) {
            if (!text.equals("true") && !text.equals("false")) {
                throw bad(given, Excerpt.of(text) + " is not true or false");
            }
            return new Setting(given, text, List.of(text.equals("true") ? 1.0 : 0.0));
        }
        int wanted = fallback.split(" ", -1).length;
        List<BigDecimal> values = Stream.of(wanted == 1 ? new String[] {text} : text.split("\\s+", -1))
                .map(each -> parse(given, each))
                .toList();
        if (values.size() != wanted) {
            throw bad(given, Excerpt.of(text) + " is not " + wanted + " numbers such as " + fallback);
        }
        if (kind == Kind.ASCENDING && !values.equals(values.stream().sorted().toList())) {
            throw bad(given, Excerpt.of(text) + " is not in ascending order");
        }
        return new Setting(
                given,
                values.stream().map(BigDecimal::toPlainString).collect(joining(" ")),
                values.stream().map(BigDecimal::doubleValue).toList());
    }

    private BigDecimal parse(String given, String text) {
        if (!text.matches("[-+]?[0-9]{1,18}(\\.[0-9]{1,18})?")) {
            throw bad(given, Excerpt.of(text) + " is not a number such as " + fallback.replaceFirst(" .*", ""));
        }
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.scale() > (kind == Kind.WHOLE ? 0 : MAX_DECIMALS)) {
            throw bad(
                    given,
                    text + (kind == Kind.WHOLE ? " is not a whole number" : " has over " + MAX_DECIMALS + " decimals"));
        }
        if (value.doubleValue() < least || value.doubleValue() > most) {
            throw bad(given, text + " is outside " + spell(least) + " to " + spell(most));
        }
        return value;
    }

    private static String spell(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }

    static IllegalArgumentException bad(String key, String cause) {
        return new IllegalArgumentException(Excerpt.oneLine(key) + ": " + cause);
    }
}
