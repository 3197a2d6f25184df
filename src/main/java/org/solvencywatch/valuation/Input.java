package org.solvencywatch.valuation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.files.Entry;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Limits;

/**
 * One key of a case file, which may be absent.
 *
 * @param path such as {@code plan.flows}
 * @param line its own, or that of the map that lacks it; 0 where that is absent too, or is the file itself
 */
record Input(String path, int line, @Nullable Entry entry) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]{1,18}|[0-9]{1,3}( [0-9]{3}){1,5})([.,][0-9]{1,20})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    /** Keeps sums within a long, and discount factors within a double. */
    private static final int MOST_ITEMS = 101;

    private static final double MOST_RATE = 10;

    static Input of(Entry root) {
        return new Input("", root.line(), root);
    }

    /** One spelling for any letter case, and for spaces, hyphens or underscores. */
    static String normal(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    boolean isGiven() {
        return entry != null;
    }

    boolean isSingle() {
        return entry != null && entry.text() != null;
    }

    String key() {
        return entry == null ? path : entry.key();
    }

    Input get(String key) {
        List<Entry> children = entry == null ? List.of() : entry.children();
        return children.stream()
                .filter(child -> normal(child.key()).equals(key))
                .findFirst()
                .map(this::child)
                .orElseGet(() -> new Input(below(key), entry == null || path.isEmpty() ? 0 : line, null));
    }

    /** The entries of a map whose keys the user chooses; none where it is absent. */
    List<Input> named() throws Unusable {
        if (entry != null
                && (entry.isList() || !Objects.toString(entry.text(), "").isEmpty())) {
            throw bad("it must hold keys and their values");
        }
        List<Input> named = children();
        Set<String> seen = new HashSet<>();
        for (Input each : named) {
            if (!seen.add(normal(each.key()))) {
                throw each.bad("the key comes twice");
            }
        }
        return named;
    }

    /** A misspelt key would leave its default in force, and so give a wrong result. */
    Input taking(String... keys) throws Unusable {
        for (Input each : named()) {
            each.requireAmong(List.of(keys));
        }
        return this;
    }

    void requireAmong(List<String> keys) throws Unusable {
        if (!keys.contains(normal(key()))) {
            throw bad("unknown key; the keys here are " + String.join(", ", keys));
        }
    }

    void atMostOneOf(String... keys) throws Unusable {
        List<Input> given =
                Stream.of(keys).map(this::get).filter(Input::isGiven).toList();
        if (given.size() > 1) {
            throw given.get(1)
                    .bad("it does not go together with " + given.get(0).key());
        }
    }

    List<Input> items() throws Unusable {
        if (!present().isList() || present().children().isEmpty()) {
            throw bad("it must be a list such as [100, 120]");
        }
        return children();
    }

    String text() throws Unusable {
        String text = present().text();
        if (text == null || text.isEmpty()) {
            throw bad("it must be a single value");
        }
        return text;
    }

    String choice(String... words) throws Unusable {
        if (!List.of(words).contains(normal(text()))) {
            throw bad(Excerpt.of(text()) + " is not " + String.join(" or ", words));
        }
        return normal(text());
    }

    /** Thousands of hryvnias, rounded to the hryvnia. */
    double signed() throws Unusable {
        return Hryvnias.toThousands(Hryvnias.ofThousands(number(-Limits.AMOUNT, Limits.AMOUNT)));
    }

    List<Double> signedList() throws Unusable {
        List<Double> amounts = new ArrayList<>();
        for (Input item : items()) {
            amounts.add(item.signed());
        }
        return amounts;
    }

    double amount() throws Unusable {
        if (signed() < 0) {
            throw bad(text() + " is negative");
        }
        return signed();
    }

    double amountOrZero() throws Unusable {
        return isGiven() ? amount() : 0;
    }

    double number(double least, double most) throws Unusable {
        double value = decimal(text()).doubleValue();
        if (value < least || value > most) {
            throw bad(text() + " is outside " + spell(least) + " to " + spell(most));
        }
        return value;
    }

    int whole(int least, int most) throws Unusable {
        double value = number(least, most);
        if (value != Math.rint(value)) {
            throw bad(text() + " is not a whole number");
        }
        return (int) value;
    }

    double share() throws Unusable {
        return fraction(0, 1);
    }

    double rate() throws Unusable {
        return fraction(0, MOST_RATE);
    }

    /** Up or down; none where it is absent. */
    double change() throws Unusable {
        return isGiven() ? fraction(-1, MOST_RATE) : 0;
    }

    private double fraction(double least, double most) throws Unusable {
        boolean percent = text().endsWith("%");
        double value = decimal(text().replaceFirst("\\h*%$", ""))
                .movePointLeft(percent ? 2 : 0)
                .doubleValue();
        if (!percent && Math.abs(value) > 1) {
            throw bad(text() + " would be " + spell(value * 100) + "%; write it with its sign, as in 20%");
        }
        if (value < least || value > most) {
            throw bad(text() + " is outside " + spell(least * 100) + "% to " + spell(most * 100) + "%");
        }
        return value;
    }

    private BigDecimal decimal(String written) throws Unusable {
        String text = written.replace('−', '-').replaceAll("[\\h_]", " ");
        if (AMBIGUOUS.matcher(text).matches()) {
            throw bad(text + " can be read two ways; write " + text.replace(",", "") + " or " + text.replace(',', '.'));
        }
        if (!NUMBER.matcher(text).matches()) {
            throw bad(Excerpt.of(text()) + " is not a number such as 1250.5");
        }
        return new BigDecimal(text.replace(" ", "").replace(',', '.'));
    }

    private Entry present() throws Unusable {
        if (entry == null) {
            throw missing();
        }
        return entry;
    }

    Unusable missing() {
        return line == 0 ? new Unusable(needs(path)) : bad("the key is missing");
    }

    static Text needs(String path) {
        return Text.of("it needs {}", "потрібно вказати {}", path);
    }

    Unusable bad(String cause) {
        return new Unusable(Text.plain("{}{}", path.isEmpty() ? "" : path + ": ", cause), line);
    }

    private List<Input> children() throws Unusable {
        if (entry != null && entry.children().size() > MOST_ITEMS) {
            throw bad("it has over " + MOST_ITEMS + " items");
        }
        return entry == null
                ? List.of()
                : entry.children().stream().map(this::child).toList();
    }

    private Input child(Entry child) {
        return new Input(below(Excerpt.cut(child.key(), 48)), child.line(), child);
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static String spell(double number) {
        return BigDecimal.valueOf(number)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
