package org.solvencywatch.web.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;

/** Serves the console's CSS, script and icon from the jar. */
public final class StaticAssets {
    private static final Map<String, String> TYPES = Map.of(
            "console.css",
            "text/css; charset=utf-8",
            "console.js",
            "text/javascript; charset=utf-8",
            "icon.svg",
            "image/svg+xml");
    private static final Map<String, String> TEXTS =
            TYPES.keySet().stream().collect(Collectors.toMap(name -> name, StaticAssets::read));
    /** Inlined in the sign-in page, whose visitor may not fetch any file yet. */
    public static final String STYLE = requireNonNull(TEXTS.get("console.css"));

    private StaticAssets() {}

    public static void addTo(RoutesConfig routes) {
        TYPES.forEach((name, type) -> routes.get(
                "/assets/" + name,
                request -> request.contentType(type)
                        .header("Cache-Control", "private, max-age=31536000")
                        .result(requireNonNull(TEXTS.get(name)).getBytes(UTF_8))));
    }

    /** The URL holds a hash of the file, so browsers can cache it for good. */
    public static String url(String name) {
        return "/assets/" + name + "?v="
                + Integer.toHexString(requireNonNull(TEXTS.get(name)).hashCode());
    }

    public static String read(String name) {
        try (InputStream in = requireNonNull(StaticAssets.class.getResourceAsStream("/web/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
