package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.web.oidc.BearerTokenVerifier;
import org.solvencywatch.web.oidc.CodeFlow;
import org.solvencywatch.web.oidc.OidcSettings;
import org.solvencywatch.web.oidc.ProviderDiscovery;
import org.solvencywatch.web.oidc.ProviderUser;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.Role;

/** Lets in the users of an OpenID provider: browsers by the code flow, and programs by a bearer token. */
public final class OidcSignIn {
    private static final Logger LOG = LoggerFactory.getLogger(OidcSignIn.class);
    private static final int ERROR_LENGTH = 200;

    /** Who came back from the provider, and the page that they first asked for. */
    record SignInResult(ProviderUser user, String next) {}

    private final OidcSettings settings;
    private final Supplier<String> consoleUrl;
    private final ProviderDiscovery provider;
    private final CodeFlow flow;
    private final BearerTokenVerifier bearerTokens;
    private final OidcCookies cookies;

    /** The console's URL is supplied late, since its port may not be known until the server listens. */
    public OidcSignIn(OidcSettings settings, Supplier<String> consoleUrl, boolean https, Clock clock) {
        this.settings = settings;
        this.consoleUrl = consoleUrl;
        provider = new ProviderDiscovery(settings.issuer());
        flow = new CodeFlow(settings, provider);
        bearerTokens = new BearerTokenVerifier(settings, provider, clock);
        cookies = new OidcCookies(settings, https, clock);
    }

    /** Logs what the provider must be told, and looks for it without waiting. */
    public void start() {
        LOG.info("The OpenID provider must allow the redirect URI {}", own(SignInRoutes.CALLBACK));
        provider.tryInBackground();
    }

    @Nullable
    Caller sessionCaller(Context request) {
        return cookies.sessionCaller(request);
    }

    Caller bearerCaller(String token) {
        ProviderUser user = bearerTokens.verify(token);
        Role role = user.role();
        if (role == null) {
            throw new HttpException(
                    403,
                    "The bearer token is valid, but its claim {} gives no role here.",
                    "Токен чинний, але його поле {} не надає тут жодної ролі.",
                    settings.claims().rolesClaim());
        }
        return new Caller(user.actor(), role, false);
    }

    /** At the public address, whatever name the browser used, since the provider will send it back there. */
    String beginUrl(String next) {
        return own(SignInRoutes.BEGIN) + "?next=" + URLEncoder.encode(next, UTF_8);
    }

    /** Returns where to send the browser. */
    URI begin(Context request, String next) {
        CodeFlow.Attempt attempt = CodeFlow.Attempt.random();
        // The provider's own session may have outlived a sign-out, and would let the next person straight in.
        URI url = flow.authorizationUrl(attempt, own(SignInRoutes.CALLBACK), cookies.hasSignedOut(request));
        cookies.keepPending(request, attempt, next);
        return url;
    }

    /** Takes the provider's answer, and starts a session if the user has a role. */
    SignInResult finish(Context request) {
        RequestParams answer = RequestParams.ofQuery(request);
        OidcCookies.PendingSignIn pending = cookies.takePending(request, answer.text("state"));
        if (pending == null) {
            throw new HttpException(
                    400,
                    "This sign-in has run out, or was begun in another browser. Please sign in again.",
                    "Час на вхід минув, або вхід розпочато в іншому браузері. Увійдіть ще раз.");
        }
        CodeFlow.SignedIn signedIn = flow.redeem(code(answer), pending.attempt(), own(SignInRoutes.CALLBACK));
        ProviderUser user = signedIn.user();
        cookies.keepIdToken(request, signedIn.idToken());
        Role role = user.role();
        if (role == null) {
            LOG.info(
                    "{} is refused: the claim {} gives no role",
                    SafeText.quote(user.actor().name()),
                    settings.claims().rolesClaim());
            cookies.endSession(request);
        } else {
            cookies.startSession(request, user.actor(), role);
        }
        return new SignInResult(user, pending.next());
    }

    private String code(RequestParams answer) {
        if (!answer.text("iss").isEmpty()
                && !answer.text("iss").equals(settings.issuer().toString())) {
            throw new HttpException(
                    400, "The answer came from another provider.", "Відповідь надійшла від іншого постачальника.");
        }
        if (answer.text("code").isEmpty()) {
            String error = (answer.text("error") + " " + answer.text("error_description")).strip();
            throw new HttpException(
                    403,
                    "The provider refused the sign-in: {}.",
                    "Постачальник відмовив у вході: {}.",
                    SafeText.cut(error, ERROR_LENGTH));
        }
        return answer.text("code");
    }

    /** Returns where the provider ends its own session; null if it offers no such page, or is away. */
    @Nullable
    URI signOut(Context request) {
        cookies.endSession(request);
        cookies.markSignedOut(request);
        String idToken = cookies.takeIdToken(request);
        try {
            return flow.signOutUrl(idToken, own(SignInRoutes.SIGN_IN));
        } catch (HttpException providerAway) {
            return null;
        }
    }

    private URI own(String path) {
        return URI.create(consoleUrl.get() + path);
    }
}
