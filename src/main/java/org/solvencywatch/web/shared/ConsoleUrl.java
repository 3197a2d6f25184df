package org.solvencywatch.web.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** A URL of the console or the API: a path and its query parameters. */
public record ConsoleUrl(String path, Map<String, List<String>> params) {
    /** Holds 650 codes, and stays under the 8 KiB that common proxies allow a request line. */
    private static final int LONGEST = 6000;

    public static ConsoleUrl of(String path) {
        return new ConsoleUrl(path, Map.of());
    }

    public static ConsoleUrl company(Object id) {
        // In a path, a browser would read a code of only dots as "." or "..".
        return id.toString().matches("\\.+")
                ? of("/company").with("company", id)
                : of("/companies/" + encode(id.toString()));
    }

    /** The case by itself, which a company with no report on file has too. */
    public static ConsoleUrl caseOf(CompanyId company) {
        return of("/case").with("company", company);
    }

    public static ConsoleUrl withdrawal(CompanyId company, Period period) {
        return of("/withdrawal").with("company", company).with("period", period);
    }

    public static ConsoleUrl portfolio(PortfolioName name) {
        return of("/portfolios/" + encode(name.value()).replace("+", "%20"));
    }

    /** Whether it is a path of this console, so that a redirect to it cannot lead elsewhere. */
    public static boolean isLocal(String url) {
        return url.matches("/(?![/\\\\])[!-~]*");
    }

    /** A null value leaves the parameter out. */
    public ConsoleUrl with(String name, @Nullable Object value) {
        if (value == null) {
            return without(name);
        }
        Map<String, List<String>> changed = new LinkedHashMap<>(params);
        changed.put(name, List.of(value.toString()));
        return new ConsoleUrl(path, changed);
    }

    public ConsoleUrl without(String name) {
        Map<String, List<String>> changed = new LinkedHashMap<>(params);
        changed.remove(name);
        return new ConsoleUrl(path, changed);
    }

    public ConsoleUrl at(String other) {
        return new ConsoleUrl(other, params);
    }

    public String url() {
        String query = params.entrySet().stream()
                .flatMap(param -> param.getValue().stream()
                        .map(value ->
                                encode(param.getKey()) + "=" + encode(value).replace("%2C", ",")))
                .collect(joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }

    /** True with a long list of codes. Pages then post a form instead of linking. */
    public boolean isTooLong() {
        return url().length() > LONGEST;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
