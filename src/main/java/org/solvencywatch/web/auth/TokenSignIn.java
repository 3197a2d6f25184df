package org.solvencywatch.web.auth;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.Role;

/** Lets in whoever has the shared token, as an admin, and limits wrong tries. */
public final class TokenSignIn {
    private static final Actor HOLDER = new Actor("shared token", null);

    private final SharedToken token;
    private final AuthCookie cookie;
    private final Clock clock;
    private final WrongTokenLimiter limiter = new WrongTokenLimiter();

    public TokenSignIn(SharedToken token, boolean https, Clock clock) {
        this.token = token;
        this.cookie = new AuthCookie("solvency_pass", "/", https);
        this.clock = clock;
    }

    @Nullable
    Caller sessionCaller(Context request) {
        return token.acceptsCookie(cookie.read(request), clock.instant()) ? new Caller(HOLDER, Role.ADMIN, true) : null;
    }

    @Nullable
    Caller bearerCaller(Context request, String offered) {
        return accepts(request, offered) ? new Caller(HOLDER, Role.ADMIN, false) : null;
    }

    void signIn(Context request, String offered) {
        if (!accepts(request, offered)) {
            throw new HttpException(401, "That is not the token.", "Токен неправильний.");
        }
        cookie.set(request, token.cookieValue(clock.instant()), SharedToken.COOKIE_LIFE);
    }

    void signOut(Context request) {
        cookie.clear(request);
    }

    private boolean accepts(Context request, String offered) {
        var result = limiter.attempt(peer(request), clock.instant(), () -> token.is(offered));
        long seconds = result.retryAfter().toSeconds();
        if (seconds > 0) {
            request.header("Retry-After", Long.toString(seconds));
            throw new HttpException(
                    429,
                    "Too many wrong tokens came from your address. Try again in {} s.",
                    "З вашої адреси надійшло забагато неправильних токенів. Повторіть спробу через {} с.",
                    seconds);
        }
        return result.accepted();
    }

    /** The other end of the connection. X-Forwarded-For is not used, since a guesser can write it. */
    private static InetAddress peer(Context request) {
        var connection =
                ServletContextRequest.getServletContextRequest(request.req()).getConnectionMetaData();
        return ((InetSocketAddress) connection.getRemoteSocketAddress()).getAddress();
    }
}
