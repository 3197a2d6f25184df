package org.solvencywatch.web.auth;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.web.oidc.BearerTokenVerifier;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.LoopbackHosts;
import org.solvencywatch.web.shared.Role;
import org.solvencywatch.web.shared.StaticAssets;

/** Runs before every route: sets the security headers, checks the origin, and finds the caller and checks their role. */
public record AccessFilter(
        @Nullable TokenSignIn token, @Nullable OidcSignIn oidc) {
    private static final Set<String> OPEN = Set.of("/metrics", "/health/live", "/health/ready");
    /** The name of whoever uses an open console. */
    public static final String LOCAL_USER = "local";

    private static final Caller LOCAL = new Caller(new Actor(LOCAL_USER, null), Role.ADMIN, false);
    private static final String BEARER = "Bearer ";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'sha256-"
            + Base64.getEncoder().encodeToString(SharedToken.sha256(StaticAssets.STYLE))
            + "'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public void addTo(RoutesConfig routes) {
        routes.before(this::check);
    }

    private void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String path = request.path().replaceFirst("/$", "");
        if (OPEN.contains(path)) {
            return;
        }
        boolean unguarded = token == null && oidc == null;
        // Stops DNS rebinding: any site can point its own name at 127.0.0.1, and would count as the same origin.
        if (unguarded && !LoopbackHosts.includes(request.host())) {
            throw new HttpException(
                    403,
                    "With no token set, only localhost or a loopback address is answered; to use another name, the service needs an access token.",
                    "Без токена сервіс відповідає лише за адресою localhost; щоб користуватися іншою, сервісу потрібен токен доступу.");
        }
        // X-HTTP-Method-Override can make the router see another method than the one sent, so both must pass.
        List<String> methods =
                List.of(request.req().getMethod(), request.method().name());
        if (!methods.stream().allMatch(AccessPolicy::isRead) && isFromAnotherSite(request)) {
            throw new HttpException(
                    403,
                    "A page of another site cannot post here.",
                    "Сторінка іншого сайту не може надсилати сюди дані.");
        }
        Caller known = unguarded ? LOCAL : sessionCaller(request);
        if (!SignInRoutes.PATHS.contains(path)) {
            Caller caller = known == null ? bearerCaller(request) : known;
            caller.attachTo(request);
            methods.forEach(method -> require(AccessPolicy.roleFor(method, request.path()), caller));
        } else if (known != null) {
            known.attachTo(request);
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

    private @Nullable Caller sessionCaller(Context request) {
        Caller user = oidc == null ? null : oidc.sessionCaller(request);
        return user != null || token == null ? user : token.sessionCaller(request);
    }

    private Caller bearerCaller(Context request) {
        String offered = bearerToken(request);
        // A JWT is never compared with the shared token, so it is no guess, and the limit does not hold it up.
        if (offered != null && oidc != null && (token == null || BearerTokenVerifier.looksLikeJwt(offered))) {
            return oidc.bearerCaller(offered);
        }
        Caller holder = offered == null || token == null ? null : token.bearerCaller(request, offered);
        if (holder != null) {
            return holder;
        }
        throw oidc == null || offered == null
                ? new HttpException(
                        401,
                        "Send the token as Authorization: Bearer TOKEN.",
                        "Надішліть токен у заголовку Authorization: Bearer TOKEN.")
                : new HttpException(
                        401,
                        "The bearer token is neither the shared token nor a JWT.",
                        "Це не спільний токен і не JWT.");
    }

    static @Nullable String bearerToken(Context request) {
        String header = Objects.toString(request.header("Authorization"), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    private static void require(Role needed, Caller caller) {
        if (!caller.role().includes(needed)) {
            throw new HttpException(
                    403,
                    "This needs the role {}, and yours is {}.",
                    "Для цього потрібна роль «{}», а ваша роль — «{}».",
                    needed.label(),
                    caller.role().label());
        }
    }
}
