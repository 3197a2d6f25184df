package org.solvencywatch.web.list;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solvencywatch.i18n.Text;

/**
 * One drop-down list of a filter form.
 *
 * @param any the words of the option that does not filter
 * @param value the chosen option; several values from a URL are offered as one option
 */
public record FilterMenu(String name, Text label, Text any, Map<String, Text> options, String value) {
    public static <T> FilterMenu of(
            String name, Text label, List<T> options, Function<T, Text> words, Collection<T> chosen) {
        Map<String, Text> named = new LinkedHashMap<>();
        Stream.concat(options.stream(), chosen.stream())
                .forEach(option -> named.put(option.toString(), words.apply(option)));
        List<String> values = chosen.stream().map(Object::toString).toList();
        return new FilterMenu(name, label, Text.of("Any", "Усі"), named, String.join(",", values)).withEither(values);
    }

    /** Adds an option for any one of several. */
    public FilterMenu withEither(List<String> several) {
        Map<String, Text> more = new LinkedHashMap<>(options);
        more.put(
                String.join(",", several),
                Text.join(
                        Text.of(" or ", " або "),
                        several.stream()
                                .map(each -> requireNonNull(options.get(each)))
                                .toList()));
        return several.size() < 2 ? this : new FilterMenu(name, label, any, more, value);
    }

    public FilterMenu withAny(Text words) {
        return new FilterMenu(name, label, words, options, value);
    }
}
