package org.solvencywatch.web.auth;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.web.oidc.CodeFlow;
import org.solvencywatch.web.oidc.OidcSettings;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.Role;

/** What a browser keeps of a sign-in through the provider. The console itself keeps only the ids of ended sessions. */
final class OidcCookies {
    private static final Duration ATTEMPT_LIFE = Duration.ofMinutes(15);
    private static final Duration SIGNED_OUT_LIFE = Duration.ofDays(30);
    private static final int ENDED_SESSIONS = 10_000;

    /** Browsers drop a cookie of over 4 KB, and some proxies refuse a response whose headers come to more. */
    private static final int VALUE_LENGTH = 2500;

    /** A sign-in that is under way, and the page that it leads to. */
    record PendingSignIn(CodeFlow.Attempt attempt, String next) {}

    private final boolean https;
    private final Duration sessionLife;
    private final AuthCookie session;
    private final AuthCookie idToken;
    private final AuthCookie signedOut;
    private final CookieCipher sessionCipher;
    private final CookieCipher idTokenCipher;
    private final CookieCipher attemptCipher;
    private final Set<String> ended = new LinkedHashSet<>();

    OidcCookies(OidcSettings settings, boolean https, Clock clock) {
        this.https = https;
        sessionLife = settings.sessionLife();
        session = new AuthCookie("solvency_session", "/", https);
        idToken = new AuthCookie("solvency_id_token", SignInRoutes.SIGN_OUT, https);
        signedOut = new AuthCookie("solvency_signed_out", SignInRoutes.SIGN_IN, https);
        String secret = String.join(
                "\n",
                settings.issuer().toString(),
                settings.clientId(),
                requireNonNullElse(settings.sessionSecret(), UUID.randomUUID().toString()));
        sessionCipher = new CookieCipher(secret, "session", clock);
        idTokenCipher = new CookieCipher(secret, "id token", clock);
        attemptCipher = new CookieCipher(secret, "attempt", clock);
    }

    /** A page whose address does not fit gives way to the first page. */
    void keepPending(Context request, CodeFlow.Attempt attempt, String next) {
        String value = attemptCipher.encrypt(
                Map.of(
                        "state",
                        attempt.state(),
                        "nonce",
                        attempt.nonce(),
                        "verifier",
                        attempt.verifier(),
                        "next",
                        next),
                ATTEMPT_LIFE);
        if (value.length() > VALUE_LENGTH) {
            keepPending(request, attempt, "/");
        } else {
            attemptCookie(attempt.state()).set(request, value, ATTEMPT_LIFE);
        }
    }

    /** Null unless this browser began a sign-in with this state a short while ago. */
    @Nullable
    PendingSignIn takePending(Context request, String state) {
        AuthCookie cookie = attemptCookie(state);
        Map<String, String> fields = attemptCipher.decrypt(cookie.read(request));
        if (fields == null || !state.equals(fields.get("state"))) {
            return null;
        }
        cookie.clear(request);
        return new PendingSignIn(
                new CodeFlow.Attempt(state, field(fields, "nonce"), field(fields, "verifier")), field(fields, "next"));
    }

    /** One cookie an attempt, so that several tabs can sign in at once. */
    private AuthCookie attemptCookie(String state) {
        return new AuthCookie("solvency_attempt_" + state, SignInRoutes.CALLBACK, https);
    }

    void startSession(Context request, Actor user, Role role) {
        var fields = Map.of(
                "id",
                UUID.randomUUID().toString(),
                "name",
                user.name(),
                "sub",
                requireNonNull(user.id()),
                "role",
                role.name());
        session.set(request, sessionCipher.encrypt(fields, sessionLife), sessionLife);
        signedOut.clear(request);
    }

    @Nullable
    Caller sessionCaller(Context request) {
        Map<String, String> fields = sessionCipher.decrypt(session.read(request));
        return fields == null || hasEnded(field(fields, "id"))
                ? null
                : new Caller(
                        new Actor(field(fields, "name"), field(fields, "sub")),
                        Role.valueOf(field(fields, "role")),
                        true);
    }

    /** The browser drops its cookie, and this console refuses any copy of it. */
    void endSession(Context request) {
        Map<String, String> fields = sessionCipher.decrypt(session.read(request));
        if (fields != null) {
            markEnded(field(fields, "id"));
        }
        session.clear(request);
    }

    /** Some providers want the ID token back at sign-out. */
    void keepIdToken(Context request, String token) {
        String value = idTokenCipher.encrypt(Map.of("token", token), sessionLife);
        if (value.length() > VALUE_LENGTH) {
            idToken.clear(request);
        } else {
            idToken.set(request, value, sessionLife);
        }
    }

    @Nullable
    String takeIdToken(Context request) {
        Map<String, String> fields = idTokenCipher.decrypt(idToken.read(request));
        idToken.clear(request);
        return fields == null ? null : field(fields, "token");
    }

    void markSignedOut(Context request) {
        signedOut.set(request, "1", SIGNED_OUT_LIFE);
    }

    boolean hasSignedOut(Context request) {
        return signedOut.read(request) != null;
    }

    private synchronized boolean hasEnded(String id) {
        return ended.contains(id);
    }

    private synchronized void markEnded(String id) {
        if (ended.add(id) && ended.size() > ENDED_SESSIONS) {
            ended.remove(ended.iterator().next());
        }
    }

    private static String field(Map<String, String> fields, String name) {
        return requireNonNull(fields.get(name), name);
    }
}
