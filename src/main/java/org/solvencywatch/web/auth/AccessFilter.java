package org.solvencywatch.web.auth;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.Role;
import org.solvencywatch.web.shared.StaticAssets;

/** Runs before every route: checks the token and the request's origin, and sets the security headers. */
public record AccessFilter(@Nullable SharedToken token, Language language, Clock clock) {
    private static final String COOKIE = "solvency_pass";
    private static final String SIGN_IN = "/sign-in";
    private static final Set<String> OPEN = Set.of("/metrics", "/health/live", "/health/ready");
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(([a-z0-9-]+\\.)*localhost|127(\\.[0-9]{1,3}){3}|\\[(::1|(0:){7}1)])(:[0-9]+)?");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'sha256-"
            + Base64.getEncoder().encodeToString(SharedToken.sha256(StaticAssets.STYLE))
            + "'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public void addTo(RoutesConfig routes) {
        routes.before(this::check);
        if (token != null) {
            routes.post(SIGN_IN, request -> signIn(request, token));
            routes.post(
                    "/sign-out",
                    request -> request.cookie(sessionCookie(request, "", Duration.ZERO))
                            .redirect("/", HttpStatus.SEE_OTHER));
        }
    }

    private void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        if (OPEN.contains(request.path().replaceFirst("/$", ""))) {
            return;
        }
        // Stops DNS rebinding: any site can point its own name at 127.0.0.1, and would count as the same origin.
        if (token == null
                && !LOOPBACK_HOST.matcher(String.valueOf(request.host())).matches()) {
            throw new HttpException(
                    403,
                    "With no token set, only localhost or a loopback address is answered; to use another name, the service needs an access token.",
                    "Без токена сервіс відповідає лише за адресою localhost; щоб користуватися іншою, сервісу потрібен токен доступу.");
        }
        if (!Set.of("GET", "HEAD").contains(request.req().getMethod()) && isFromAnotherSite(request)) {
            throw new HttpException(
                    403,
                    "A page of another site cannot post here.",
                    "Сторінка іншого сайту не може надсилати сюди дані.");
        }
        if (token == null) {
            new Caller(new Actor("local", null), Role.ADMIN, false).attachTo(request);
        } else if (!request.path().equals(SIGN_IN)) {
            authenticate(request, token);
        }
    }

    /** The CSRF check. A browser sets these headers and a page cannot alter them; other clients send neither. */
    private static boolean isFromAnotherSite(Context request) {
        String site = request.header("Sec-Fetch-Site");
        String origin = request.header("Origin");
        return site != null
                ? !site.equals("same-origin") && !site.equals("none")
                : origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.host());
    }

    private void authenticate(Context request, SharedToken token) {
        String offered = Objects.toString(request.header("Authorization"), "");
        if (token.acceptsCookie(request.cookie(COOKIE), clock.instant())) {
            new Caller(new Actor("shared token", null), Role.ADMIN, true).attachTo(request);
            return;
        }
        if (!offered.regionMatches(true, 0, "Bearer ", 0, 7)
                || !token.is(offered.substring(7).strip())) {
            throw new HttpException(
                    401,
                    "Send the token as Authorization: Bearer TOKEN.",
                    "Надішліть токен у заголовку Authorization: Bearer TOKEN.");
        }
        new Caller(new Actor("shared token", null), Role.ADMIN, false).attachTo(request);
    }

    private void signIn(Context request, SharedToken token) {
        RequestParams form = RequestParams.of(request);
        String next = form.text("next");
        // Only a local path, so that this is no open redirect.
        String home = next.matches("/(?![/\\\\])[!-~]*") ? next : "/";
        if (token.is(form.text("token"))) {
            request.cookie(sessionCookie(request, token.cookieValue(clock.instant()), SharedToken.COOKIE_LIFE))
                    .redirect(home, HttpStatus.SEE_OTHER);
        } else {
            askToSignIn(request, new SignInPage(home, true));
        }
    }

    public void askToSignIn(Context request) {
        boolean repeatable = request.req().getMethod().equals("GET");
        askToSignIn(
                request,
                new SignInPage(
                        repeatable
                                ? request.path() + (request.queryString() == null ? "" : "?" + request.queryString())
                                : "/",
                        false));
    }

    private void askToSignIn(Context request, SignInPage page) {
        PageContext.of(request, language)
                .render(request.status(401).header("WWW-Authenticate", "Bearer"), "signIn", page);
    }

    private static Cookie sessionCookie(Context request, String value, Duration life) {
        boolean secure = Objects.toString(request.header("Origin"), "").startsWith("https:");
        return new Cookie(COOKIE, value, "/", (int) life.toSeconds(), secure, true, null, SameSite.LAX);
    }
}
