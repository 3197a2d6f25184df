package org.solvencywatch.web.auth;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/** The routes and pages of signing in and out. With neither a token nor a provider there are none. */
public record SignInRoutes(
        @Nullable TokenSignIn token, @Nullable OidcSignIn oidc, Language language) {
    static final String SIGN_IN = "/sign-in";
    static final String BEGIN = "/sign-in/oidc";
    static final String CALLBACK = "/sign-in/callback";
    static final String SIGN_OUT = "/sign-out";
    static final Set<String> PATHS = Set.of(SIGN_IN, BEGIN, CALLBACK, SIGN_OUT);

    public void addTo(RoutesConfig routes) {
        if (token == null && oidc == null) {
            return;
        }
        routes.get(SIGN_IN, step(this::showUnlessSignedIn));
        routes.post(SIGN_OUT, this::signOut);
        if (token != null) {
            routes.post(SIGN_IN, step((request, next) -> {
                token.signIn(request, RequestParams.of(request).text("token"));
                request.redirect(next, HttpStatus.SEE_OTHER);
            }));
        }
        if (oidc != null) {
            routes.get(
                    BEGIN,
                    step((request, next) ->
                            request.redirect(oidc.begin(request, next).toString())));
            routes.get(CALLBACK, step((request, next) -> admit(request, oidc.finish(request))));
        }
    }

    /** Answers a request for a page that came with no valid credentials. */
    public void askToSignIn(Context request, HttpException problem) {
        boolean repeatable = request.req().getMethod().equals("GET");
        String query = request.queryString() == null ? "" : "?" + request.queryString();
        String next = repeatable ? localPath(request.path() + query) : "/";
        boolean hasBearer = AccessFilter.bearerToken(request) != null;
        if (oidc == null || token != null || hasBearer || !repeatable || !isNavigation(request)) {
            show(request.status(401), next, hasBearer ? problem.detail : null);
        } else if (request.header("Referer") == null) {
            request.redirect(oidc.beginUrl(next));
        } else {
            // One of our own forms may have sent this.
            forward(request.status(401), oidc.beginUrl(next));
        }
    }

    private static boolean isNavigation(Context request) {
        String mode = request.header("Sec-Fetch-Mode");
        return request.header("X-Live-Update") == null && (mode == null || mode.equals("navigate"));
    }

    /** A step gets the page to show afterwards. If it fails, the sign-in page says why. */
    private Handler step(BiConsumer<Context, String> step) {
        return request -> {
            String next = localPath(RequestParams.of(request).text("next"));
            try {
                step.accept(request, next);
            } catch (HttpException problem) {
                show(problem.setStatusOf(request), next, problem.detail);
            }
        };
    }

    /** Only a path on this host, so that this is no open redirect. */
    private static String localPath(String next) {
        return ConsoleUrl.isLocal(next) ? next : "/";
    }

    private void showUnlessSignedIn(Context request, String next) {
        if (Caller.of(request) == null) {
            show(request, next, null);
        } else {
            request.redirect(next, HttpStatus.SEE_OTHER);
        }
    }

    private void admit(Context request, OidcSignIn.SignInResult result) {
        if (result.user().role() == null) {
            render(request.status(403), "noRole", result.user().actor().name());
        } else {
            request.redirect(result.next(), HttpStatus.SEE_OTHER);
        }
    }

    private void signOut(Context request) {
        Caller caller = Caller.of(request);
        boolean byToken = caller != null && caller.actor().id() == null;
        if (token != null) {
            token.signOut(request);
        }
        URI atProvider = oidc == null || byToken ? null : oidc.signOut(request);
        if (atProvider == null) {
            request.redirect(oidc == null ? "/" : SIGN_IN, HttpStatus.SEE_OTHER);
        } else {
            forward(request, atProvider.toString());
        }
    }

    /** A page that moves on by itself. After a form, the policy {@code form-action 'self'} blocks a redirect elsewhere. */
    private void forward(Context request, String url) {
        render(request, "forward", url);
    }

    private void show(Context request, String next, @Nullable Text notice) {
        render(
                request,
                "signIn",
                new SignInPage(next, token != null, oidc == null ? null : oidc.beginUrl(next), notice));
    }

    private void render(Context request, String template, Object page) {
        PageContext.of(request, language).render(request, "access/" + template, page);
    }
}
