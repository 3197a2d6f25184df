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
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * One key of a case file, which may be absent, with methods that parse its value.
 *
 * @param path such as {@code plan.flows}
 * @param line its own, or that of the map that lacks it; 0 where that is absent too, or is the file itself
 */
record ValuationInput(String path, int line, @Nullable YamlNode entry) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]{1,18}|[0-9]{1,3}( [0-9]{3}){1,5})([.,][0-9]{1,20})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    /** Keeps sums within a long, and discount factors within a double. */
    private static final int MAX_ITEMS = 101;

    private static final double MAX_RATE = 10;

    static ValuationInput of(YamlNode root) {
        return new ValuationInput("", root.line(), root);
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

    ValuationInput get(String key) {
        List<YamlNode> children = entry == null ? List.of() : entry.children();
        return children.stream()
                .filter(child -> normal(child.key()).equals(key))
                .findFirst()
                .map(this::child)
                .orElseGet(() -> new ValuationInput(below(key), entry == null || path.isEmpty() ? 0 : line, null));
    }

    /** The entries of a map whose keys the user chooses; none where it is absent. */
    List<ValuationInput> named() throws ValuationException {
        if (entry != null
                && (entry.isList() || !Objects.toString(entry.text(), "").isEmpty())) {
            throw invalid("it must hold keys and their values", "має містити ключі та їхні значення");
        }
        List<ValuationInput> named = children();
        Set<String> seen = new HashSet<>();
        for (ValuationInput each : named) {
            if (!seen.add(normal(each.key()))) {
                throw each.invalid("the key comes twice", "ключ повторюється");
            }
        }
        return named;
    }

    /** Refuses any other key, since a misspelt one would leave its default in force. */
    ValuationInput taking(String... keys) throws ValuationException {
        for (ValuationInput each : named()) {
            each.requireAmong(List.of(keys));
        }
        return this;
    }

    void requireAmong(List<String> keys) throws ValuationException {
        if (!keys.contains(normal(key()))) {
            throw invalid(
                    "unknown key; the keys here are {}", "невідомий ключ; тут допустимі: {}", String.join(", ", keys));
        }
    }

    void atMostOneOf(String... keys) throws ValuationException {
        List<ValuationInput> given =
                Stream.of(keys).map(this::get).filter(ValuationInput::isGiven).toList();
        if (given.size() > 1) {
            throw given.get(1)
                    .invalid(
                            "it does not go together with {}",
                            "не поєднується з «{}»",
                            given.get(0).key());
        }
    }

    List<ValuationInput> items() throws ValuationException {
        if (!present().isList() || present().children().isEmpty()) {
            throw invalid("it must be a list such as [100, 120]", "має бути списком, як-от [100, 120]");
        }
        return children();
    }

    String text() throws ValuationException {
        String text = present().text();
        if (text == null || text.isEmpty()) {
            throw invalid("it must be a single value", "має бути одним значенням");
        }
        return text;
    }

    String choice(String... words) throws ValuationException {
        if (!List.of(words).contains(normal(text()))) {
            throw invalid(
                    "{} is not {}",
                    "вказано {}, а має бути {}",
                    SafeText.quote(text()),
                    Text.join(
                            Text.of(" or ", " або "),
                            Stream.of(words).map(Text::plain).toList()));
        }
        return normal(text());
    }

    /** Thousands of hryvnias, rounded to the hryvnia. */
    double signed() throws ValuationException {
        return Hryvnias.toThousands(Hryvnias.ofThousands(number(-FilingLimits.AMOUNT, FilingLimits.AMOUNT)));
    }

    List<Double> signedList() throws ValuationException {
        List<Double> amounts = new ArrayList<>();
        for (ValuationInput item : items()) {
            amounts.add(item.signed());
        }
        return amounts;
    }

    double amount() throws ValuationException {
        if (signed() < 0) {
            throw invalid("{} is negative", "значення {} від’ємне", text());
        }
        return signed();
    }

    double amountOrZero() throws ValuationException {
        return isGiven() ? amount() : 0;
    }

    double number(double min, double max) throws ValuationException {
        double value = decimal(text()).doubleValue();
        if (value < min || value > max) {
            throw invalid("{} is outside {} to {}", "{} поза межами від {} до {}", text(), format(min), format(max));
        }
        return value;
    }

    int whole(int min, int max) throws ValuationException {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw invalid("{} is not a whole number", "{} не є цілим числом", text());
        }
        return (int) value;
    }

    double share() throws ValuationException {
        return fraction(0, 1);
    }

    double rate() throws ValuationException {
        return fraction(0, MAX_RATE);
    }

    /** A positive or negative rate of change; 0 where it is absent. */
    double change() throws ValuationException {
        return isGiven() ? fraction(-1, MAX_RATE) : 0;
    }

    private double fraction(double min, double max) throws ValuationException {
        boolean percent = text().endsWith("%");
        double value = decimal(text().replaceFirst("\\h*%$", ""))
                .movePointLeft(percent ? 2 : 0)
                .doubleValue();
        if (!percent && Math.abs(value) > 1) {
            throw invalid(
                    "{} would be {}%; write it with its sign, as in 20%",
                    "{} означало б {}%; запишіть зі знаком відсотка, як-от 20%", text(), format(value * 100));
        }
        if (value < min || value > max) {
            throw invalid(
                    "{} is outside {}% to {}%",
                    "{} поза межами від {}% до {}%", text(), format(min * 100), format(max * 100));
        }
        return value;
    }

    private BigDecimal decimal(String written) throws ValuationException {
        String text = written.replace('−', '-').replaceAll("[\\h_]", " ");
        if (AMBIGUOUS.matcher(text).matches()) {
            throw invalid(
                    "{} can be read two ways; write {} or {}",
                    "{} можна прочитати двояко; запишіть {} або {}",
                    text,
                    text.replace(",", ""),
                    text.replace(',', '.'));
        }
        if (!NUMBER.matcher(text).matches()) {
            throw invalid("{} is not a number such as 1250.5", "{} не є числом, як-от 1250.5", SafeText.quote(text()));
        }
        return new BigDecimal(text.replace(" ", "").replace(',', '.'));
    }

    private YamlNode present() throws ValuationException {
        if (entry == null) {
            throw missing();
        }
        return entry;
    }

    ValuationException missing() {
        return line == 0 ? new ValuationException(needs(path)) : invalid("the key is missing", "ключ відсутній");
    }

    static Text needs(String path) {
        return Text.of("it needs '{}'", "потрібно вказати «{}»", path);
    }

    ValuationException invalid(String english, String ukrainian, Object... values) {
        Text cause = Text.of(english, ukrainian, values);
        return new ValuationException(Text.plain("{}{}", path.isEmpty() ? "" : path + ": ", cause), line);
    }

    private List<ValuationInput> children() throws ValuationException {
        if (entry != null && entry.children().size() > MAX_ITEMS) {
            throw invalid("it has over {} items", "кількість елементів перевищує {}", MAX_ITEMS);
        }
        return entry == null
                ? List.of()
                : entry.children().stream().map(this::child).toList();
    }

    private ValuationInput child(YamlNode child) {
        return new ValuationInput(below(SafeText.cut(child.key(), 48)), child.line(), child);
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static String format(double number) {
        return BigDecimal.valueOf(number)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
