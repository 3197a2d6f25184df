package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/** Keeps cookies by host and follows redirects one at a time, so that a test can look at each step or change it. */
final class ScriptedBrowser {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, Map<String, String>> cookiesByHost = new HashMap<>();

    /** Follows a link to the console, signs in at the provider, and returns the last page. */
    HttpResponse<String> signIn(String url, String user) throws IOException, InterruptedException {
        return open(callbackUrl(url, user));
    }

    /** As {@link #signIn}, but it stops short of going back to the console. */
    String callbackUrl(String url, String user) throws IOException, InterruptedException {
        HttpResponse<String> reply =
                send("POST", open(url).uri().toString(), "login=" + URLEncoder.encode(user, UTF_8));
        while (!location(reply).contains(SignInRoutes.CALLBACK)) {
            reply = send("GET", location(reply), "");
        }
        return location(reply);
    }

    HttpResponse<String> open(String url) throws IOException, InterruptedException {
        HttpResponse<String> reply = send("GET", url, "");
        return reply.statusCode() / 100 == 3 ? open(location(reply)) : reply;
    }

    HttpResponse<String> send(String method, String url, String form) throws IOException, InterruptedException {
        HttpResponse<String> reply = HTTP.send(
                GuardedConsole.request(method, url, form, cookieHeader(url)), HttpResponse.BodyHandlers.ofString());
        for (String header : reply.headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies(url)
                    .compute(cookie.getName(), (name, old) -> cookie.getValue().isEmpty() ? null : cookie.getValue());
        }
        return reply;
    }

    Map<String, String> cookies(String url) {
        return cookiesByHost.computeIfAbsent(URI.create(url).getHost(), host -> new HashMap<>());
    }

    String[] cookieHeader(String url) {
        return new String[] {
            "Cookie", cookies(url).entrySet().stream().map(Object::toString).collect(joining("; "))
        };
    }

    static String location(HttpResponse<String> reply) {
        return reply.uri()
                .resolve(reply.headers()
                        .firstValue("Location")
                        .orElseThrow(() -> new AssertionError(reply + "\n" + reply.body())))
                .toString();
    }
}
