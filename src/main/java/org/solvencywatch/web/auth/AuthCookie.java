package org.solvencywatch.web.auth;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cookie that scripts cannot read. It is SameSite=Lax, since a link in an e-mail and the provider's redirect both
 * come from another site.
 *
 * @param https whether people reach the console over HTTPS
 */
record AuthCookie(String name, String path, boolean https) {
    @Nullable
    String read(Context request) {
        return request.cookie(name);
    }

    void set(Context request, String value, Duration life) {
        // A proxy may serve HTTPS with no public URL set; the browser's Origin then shows it.
        boolean secure = https || Objects.toString(request.header("Origin"), "").startsWith("https:");
        request.cookie(new Cookie(name, value, path, (int) life.toSeconds(), secure, true, null, SameSite.LAX));
    }

    void clear(Context request) {
        set(request, "", Duration.ZERO);
    }
}
