package org.solvencywatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A place in the console or the API, with its parameters. */
public record Address(String path, Map<String, List<String>> params) {
    /** What proxies and browsers all take. */
    private static final int LONGEST = 2000;

    public static Address of(String path) {
        return new Address(path, Map.of());
    }

    public static Address company(Object id) {
        // A browser would resolve a code of dots alone as a step up.
        return id.toString().matches("\\.+")
                ? of("/company").with("company", id)
                : of("/companies/" + encode(id.toString()));
    }

    public Address with(String name, Object value) {
        Map<String, List<String>> changed = new LinkedHashMap<>(params);
        changed.put(name, List.of(value.toString()));
        return new Address(path, changed);
    }

    public Address without(String name) {
        Map<String, List<String>> changed = new LinkedHashMap<>(params);
        changed.remove(name);
        return new Address(path, changed);
    }

    public Address at(String other) {
        return new Address(other, params);
    }

    public String url() {
        String query = params.entrySet().stream()
                .flatMap(param -> param.getValue().stream().map(value -> encode(param.getKey()) + "=" + encode(value)))
                .collect(joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }

    /** As with a long list of codes. It is then reached by a form, not a link. */
    public boolean isTooLong() {
        return url().length() > LONGEST;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
