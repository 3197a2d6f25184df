package org.solvencywatch.files;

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
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * One key of a case or a plan file, which may be absent, with methods that parse its value.
 *
 * @param path such as {@code plan.flows}
 * @param line its own, or that of the map that lacks it; 0 where that is absent too, or is the file itself
 */
public record YamlField(String path, int line, @Nullable YamlNode entry) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]{1,18}|[0-9]{1,3}( [0-9]{3}){1,5})([.,][0-9]{1,20})?([eE][-+]?[0-9]{1,2})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    /** Keeps sums within a long, and discount factors within a double. */
    private static final int MAX_ITEMS = 101;

    private static final double MAX_RATE = 10;

    public static YamlField of(YamlNode root) {
        return new YamlField("", root.line(), root);
    }

    /** One spelling for any letter case, and for spaces, hyphens or underscores. */
    public static String normal(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    public boolean isGiven() {
        return entry != null;
    }

    public boolean isSingle() {
        return entry != null && entry.text() != null;
    }

    public String key() {
        return entry == null ? path : entry.key();
    }

    public YamlField get(String key) {
        List<YamlNode> children = entry == null ? List.of() : entry.children();
        return children.stream()
                .filter(child -> normal(child.key()).equals(key))
                .findFirst()
                .map(this::child)
                .orElseGet(() -> new YamlField(below(key), entry == null || path.isEmpty() ? 0 : line, null));
    }

    /** The entries of a map whose keys the user chooses; none where it is absent. */
    public List<YamlField> named() throws UnusableInputException {
        if (entry != null
                && (entry.isList() || !Objects.toString(entry.text(), "").isEmpty())) {
            throw invalid("it must hold keys and their values", "має містити ключі та їхні значення");
        }
        List<YamlField> named = children();
        Set<String> seen = new HashSet<>();
        for (YamlField each : named) {
            if (!seen.add(normal(each.key()))) {
                throw each.invalid("the key comes twice", "ключ повторюється");
            }
        }
        return named;
    }

    /** Refuses any other key, since a misspelt one would leave its default in force. */
    public YamlField taking(String... keys) throws UnusableInputException {
        for (YamlField each : named()) {
            each.requireAmong(List.of(keys));
        }
        return this;
    }

    public void requireAmong(List<String> keys) throws UnusableInputException {
        if (!keys.contains(normal(key()))) {
            throw invalid(
                    "unknown key; the keys here are {}", "невідомий ключ; тут допустимі: {}", String.join(", ", keys));
        }
    }

    public void atMostOneOf(String... keys) throws UnusableInputException {
        List<YamlField> given =
                Stream.of(keys).map(this::get).filter(YamlField::isGiven).toList();
        if (given.size() > 1) {
            throw given.get(1)
                    .invalid(
                            "it does not go together with {}",
                            "не поєднується з «{}»",
                            given.get(0).key());
        }
    }

    public List<YamlField> items() throws UnusableInputException {
        return items("[100, 120]");
    }

    public List<YamlField> items(String example) throws UnusableInputException {
        if (!present().isList() || present().children().isEmpty()) {
            throw invalid("it must be a list such as {}", "має бути списком, як-от {}", example);
        }
        return children();
    }

    public String text() throws UnusableInputException {
        String text = present().text();
        if (text == null || text.isEmpty()) {
            throw invalid("it must be a single value", "має бути одним значенням");
        }
        return text;
    }

    public String choice(String... words) throws UnusableInputException {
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
    public double signed() throws UnusableInputException {
        return Hryvnias.toThousands(hryvnias());
    }

    /** Written in thousands, with either sign. */
    public long hryvnias() throws UnusableInputException {
        return Hryvnias.ofThousands(number(-FilingLimits.AMOUNT, FilingLimits.AMOUNT));
    }

    public List<Double> signedList() throws UnusableInputException {
        List<Double> amounts = new ArrayList<>();
        for (YamlField item : items()) {
            amounts.add(item.signed());
        }
        return amounts;
    }

    public double amount() throws UnusableInputException {
        if (signed() < 0) {
            throw invalid("{} is negative", "значення {} від’ємне", text());
        }
        return signed();
    }

    public double amountOrZero() throws UnusableInputException {
        return isGiven() ? amount() : 0;
    }

    public double number(double min, double max) throws UnusableInputException {
        double value = decimal(text()).doubleValue();
        if (value < min || value > max) {
            throw invalid("{} is outside {} to {}", "{} поза межами від {} до {}", text(), format(min), format(max));
        }
        return value;
    }

    /** A positive number, or a ratio written as {@code 2/3} or {@code 2:3}. */
    public double ratio(double max) throws UnusableInputException {
        String[] parts = text().split("[/:]", 2);
        double dividend = decimal(parts[0].strip()).doubleValue();
        double divisor = parts.length == 1 ? 1 : decimal(parts[1].strip()).doubleValue();
        if (dividend <= 0 || divisor <= 0 || dividend / divisor > max) {
            throw invalid(
                    "{} must be above 0, and at most {}",
                    "{} має бути більшим за 0 і не більшим за {}",
                    text(),
                    format(max));
        }
        return dividend / divisor;
    }

    public int whole(int min, int max) throws UnusableInputException {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw invalid("{} is not a whole number", "{} не є цілим числом", text());
        }
        return (int) value;
    }

    public double share() throws UnusableInputException {
        return fraction(0, 1);
    }

    public double rate() throws UnusableInputException {
        return fraction(0, MAX_RATE);
    }

    /** A rate above zero, to divide by. */
    public double positiveRate() throws UnusableInputException {
        if (rate() == 0) {
            throw notPositive();
        }
        return rate();
    }

    public UnusableInputException notPositive() {
        return invalid("it must be above zero", "має бути більшим за нуль");
    }

    /** A positive or negative rate of change; 0 where it is absent. */
    public double change() throws UnusableInputException {
        return isGiven() ? fraction(-1, MAX_RATE) : 0;
    }

    private double fraction(double min, double max) throws UnusableInputException {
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

    private BigDecimal decimal(String written) throws UnusableInputException {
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

    /** This key, which must be there. */
    public YamlField required() throws UnusableInputException {
        present();
        return this;
    }

    private YamlNode present() throws UnusableInputException {
        if (entry == null) {
            throw missing();
        }
        return entry;
    }

    public UnusableInputException missing() {
        return line == 0 ? new UnusableInputException(needs(path)) : invalid("the key is missing", "ключ відсутній");
    }

    public static Text needs(String path) {
        return Text.of("it needs '{}'", "потрібно вказати «{}»", path);
    }

    public UnusableInputException invalid(String english, String ukrainian, Object... values) {
        return invalid(Text.of(english, ukrainian, values));
    }

    public UnusableInputException invalid(Text problem) {
        return new UnusableInputException(path, problem, line);
    }

    private List<YamlField> children() throws UnusableInputException {
        if (entry != null && entry.children().size() > MAX_ITEMS) {
            throw invalid("it has over {} items", "кількість елементів перевищує {}", MAX_ITEMS);
        }
        return entry == null
                ? List.of()
                : entry.children().stream().map(this::child).toList();
    }

    private YamlField child(YamlNode child) {
        return new YamlField(below(SafeText.cut(child.key(), 48)), child.line(), child);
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
