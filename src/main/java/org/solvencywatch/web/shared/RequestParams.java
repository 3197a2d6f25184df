package org.solvencywatch.web.shared;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;

/** A request's query or form parameters, read strictly so that a misspelt filter is an error and not ignored. */
public final class RequestParams {
    private static final int MAX_CHOICES = 100;

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private RequestParams(Map<String, List<String>> given) {
        given.forEach((name, all) -> all.stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .forEach(value -> values.computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(value)));
    }

    public static RequestParams of(Context request) {
        boolean posted = request.req().getMethod().equals("POST") && request.isFormUrlencoded();
        return new RequestParams(posted ? request.formParamMap() : query(request));
    }

    public static RequestParams ofQuery(Context request) {
        return new RequestParams(query(request));
    }

    /** Checked here, because Javalin silently drops a value that it cannot decode. */
    private static Map<String, List<String>> query(Context request) {
        if (Pattern.compile("%(?![0-9A-Fa-f]{2})")
                .matcher(Objects.toString(request.queryString(), ""))
                .find()) {
            throw new HttpException(
                    400, "A % in the query must be written %25.", "Знак % у запиті треба писати як %25.");
        }
        return request.queryParamMap();
    }

    public RequestParams only(Collection<String> known) {
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new HttpException(
                        400,
                        "There is no parameter {} here. Known: {}.",
                        "Тут немає параметра {}. Відомі: {}.",
                        SafeText.quote(name),
                        known.isEmpty() ? "-" : String.join(", ", known));
            }
        }
        return this;
    }

    /** With the wanted fields of a form as well. */
    public RequestParams and(Map<String, List<String>> form, Collection<String> wanted) {
        Map<String, List<String>> both = new LinkedHashMap<>(form);
        both.keySet().retainAll(wanted);
        both.putAll(values);
        return new RequestParams(both);
    }

    public @Nullable String optional(String name) {
        return text(name).isEmpty() ? null : text(name);
    }

    public ConsoleUrl at(String path) {
        return new ConsoleUrl(path, values).without("lang");
    }

    /** Each value of a parameter that is repeated. */
    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Empty where it is not given. */
    public String text(String name) {
        return String.join(" ", values.getOrDefault(name, List.of()));
    }

    /** The values of a parameter that is repeated or comma-separated, in any letter case. */
    public <T> Set<T> choices(String name, List<T> known) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(text(name))
                .filter(word -> !word.isEmpty())
                .limit(MAX_CHOICES)
                .map(word -> oneOf(name, word, known))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static <T> T oneOf(String name, String word, List<T> known) {
        return known.stream()
                .filter(each -> each.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new HttpException(
                        400,
                        "{}: {} is not one of {}.",
                        "{}: {} — не одне з {}.",
                        name,
                        SafeText.quote(word),
                        known.stream().map(Object::toString).collect(joining(", "))));
    }

    public <T> @Nullable T choice(String name, List<T> known) {
        Set<T> chosen = choices(name, known);
        if (chosen.size() > 1) {
            throw new HttpException(400, "{}: give one value.", "{}: вкажіть одне значення.", name);
        }
        return chosen.stream().findFirst().orElse(null);
    }

    public RequestParams with(String name, String value) {
        Map<String, List<String>> changed = new LinkedHashMap<>(values);
        changed.put(name, List.of(value));
        return new RequestParams(changed);
    }

    public RequestParams without(String name) {
        Map<String, List<String>> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return new RequestParams(rest);
    }

    public @Nullable Period period() {
        return period("period", text("period"));
    }

    public Period requiredPeriod() {
        Period period = period();
        if (period == null) {
            throw new HttpException(
                    400, "period: give one, such as 2025Q3.", "Період: вкажіть його, наприклад 2025Q3.");
        }
        return period;
    }

    /** A period, or a year for its last quarter. */
    public @Nullable Period periodOrYear(String name) {
        return period(name, text(name).matches("[0-9]{4}") ? text(name) + "Q4" : text(name));
    }

    private static @Nullable Period period(String name, String text) {
        try {
            Period period = text.isEmpty() ? null : Period.parse(text.toUpperCase(Locale.ROOT));
            if (period == null || period.year() >= Period.FIRST_YEAR) {
                return period;
            }
        } catch (IllegalArgumentException e) {
            // Reported below, in both languages.
        }
        throw new HttpException(
                400,
                "{}: {} is not a period such as 2025Q3.",
                "{}: {} — не період на зразок 2025Q3.",
                name,
                SafeText.quote(text));
    }

    public @Nullable CompanyId company() {
        return text("company").isEmpty() ? null : company(text("company"), 400);
    }

    public static CompanyId company(String code, int status) {
        if (!CompanyId.isWellFormed(code)) {
            throw new HttpException(
                    status, "{} is not a company's code.", "{} — не код підприємства.", SafeText.quote(code));
        }
        return new CompanyId(code);
    }

    /** Null where neither {@code sort} nor {@code order} is given. An order alone applies to the usual key. */
    public @Nullable SortOrder sortIfAsked(List<SortKey> known, SortKey usual) {
        SortKey key = choice("sort", known);
        String order = choice("order", List.of("asc", "desc"));
        if (order == null) {
            return key == null ? null : key.natural();
        }
        return new SortOrder(requireNonNullElse(key, usual), order.equals("desc"));
    }

    public SortOrder sort(List<SortKey> known, SortKey usual) {
        return requireNonNullElse(sortIfAsked(known, usual), usual.natural());
    }

    public ResultPage.PageRequest pageRequest() {
        return new ResultPage.PageRequest(whole("page", 1, 1_000_000), whole("page_size", 50, 1000));
    }

    private int whole(String name, int fallback, int max) {
        String text = text(name);
        if (text.isEmpty()) {
            return fallback;
        }
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < 1 || Integer.parseInt(text) > max) {
            throw new HttpException(
                    400,
                    "{}: {} is not a whole number from 1 to {}.",
                    "{}: {} — не ціле число від 1 до {}.",
                    name,
                    SafeText.quote(text),
                    max);
        }
        return Integer.parseInt(text);
    }
}
