package org.solvencywatch.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;

/** What every request passes first: who may ask, and from which page. */
final class Guard {
    private static final String PASS = "solvency_pass";
    private static final String SIGN_IN = "/sign-in";
    private static final Set<String> OPEN = Set.of("/metrics", "/health/live", "/health/ready");
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(([a-z0-9-]+\\.)*localhost|127(\\.[0-9]{1,3}){3}|\\[(::1|(0:){7}1)])(:[0-9]+)?");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'sha256-"
            + Base64.getEncoder().encodeToString(Token.sha256(Assets.STYLE))
            + "'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final @Nullable Token token;
    private final Language language;

    Guard(@Nullable Token token, Language language) {
        this.token = token;
        this.language = language;
    }

    void addTo(RoutesConfig routes) {
        routes.before(this::check);
        if (token != null) {
            routes.post(SIGN_IN, request -> signIn(request, token));
            routes.post(
                    "/sign-out",
                    request -> request.cookie(pass(request, "", Duration.ZERO)).redirect("/", HttpStatus.SEE_OTHER));
        }
    }

    static boolean isSignedIn(Context request) {
        return request.attribute(PASS) != null;
    }

    private void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        if (OPEN.contains(request.path().replaceFirst("/$", ""))) {
            return;
        }
        // Any site can point a name of its own at 127.0.0.1, and would then count as the same origin.
        if (token == null
                && !LOOPBACK_HOST.matcher(String.valueOf(request.host())).matches()) {
            throw new Problem(
                    403,
                    "With no token set, only localhost or a loopback address is answered; start with --http-token to use another name.",
                    "Без токена сервіс відповідає лише за адресою localhost; щоб користуватися іншою, запустіть його з --http-token.");
        }
        if (!Set.of("GET", "HEAD").contains(request.req().getMethod()) && isFromAnotherSite(request)) {
            throw new Problem(
                    403,
                    "A page of another site cannot post here.",
                    "Сторінка іншого сайту не може надсилати сюди дані.");
        }
        if (token != null && !request.path().equals(SIGN_IN)) {
            authenticate(request, token);
        }
    }

    /** A browser says where a request comes from, and a page cannot alter that. Other clients send neither header. */
    private static boolean isFromAnotherSite(Context request) {
        String site = request.header("Sec-Fetch-Site");
        String origin = request.header("Origin");
        return site != null
                ? !site.equals("same-origin") && !site.equals("none")
                : origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.host());
    }

    private static void authenticate(Context request, Token token) {
        String offered = Objects.toString(request.header("Authorization"), "");
        if (token.honours(request.cookie(PASS), Instant.now())) {
            request.attribute(PASS, true);
        } else if (!offered.regionMatches(true, 0, "Bearer ", 0, 7)
                || !token.is(offered.substring(7).strip())) {
            throw new Problem(
                    401,
                    "Send the token as Authorization: Bearer TOKEN.",
                    "Надішліть токен у заголовку Authorization: Bearer TOKEN.");
        }
    }

    private void signIn(Context request, Token token) {
        Params form = Params.of(request);
        String next = form.text("next");
        // Anything else could send the visitor on to another site.
        String home = next.matches("/(?![/\\\\])[!-~]*") ? next : "/";
        if (token.is(form.text("token"))) {
            request.cookie(pass(request, token.pass(Instant.now()), Token.PASS_LIFE))
                    .redirect(home, HttpStatus.SEE_OTHER);
        } else {
            askToSignIn(request, new SignInPage(home, true));
        }
    }

    void askToSignIn(Context request) {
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
        Replies.page(
                request.status(401).header("WWW-Authenticate", "Bearer"), "signIn", Visit.of(request, language), page);
    }

    private static Cookie pass(Context request, String value, Duration life) {
        boolean secure = Objects.toString(request.header("Origin"), "").startsWith("https:");
        return new Cookie(PASS, value, "/", (int) life.toSeconds(), secure, true, null, SameSite.LAX);
    }
}
