package org.solvencywatch.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.web.auth.SignInRoutes;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.wire.UnavailableException;

/** Turns exceptions into responses: problem+json for the API, and an error page for the console. */
record ErrorHandlers(SignInRoutes signIn, Language language, boolean hasPages) {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorHandlers.class);

    void addTo(RoutesConfig routes) {
        routes.exception(HttpException.class, this::answer);
        routes.exception(HttpResponseException.class, (e, request) -> answer(routing(e, request), request));
        routes.exception(
                UnavailableException.class,
                (e, request) -> answer(
                        new HttpException(
                                503,
                                "Not possible just now: {}.",
                                "Зараз це неможливо: {}.",
                                String.valueOf(e.getMessage())),
                        request));
        routes.exception(Exception.class, (e, request) -> {
            LOG.error("{} {} failed", request.method(), SafeText.quote(request.path()), e);
            answer(
                    new HttpException(
                            500,
                            "Something failed on our side; the service's log has the cause.",
                            "Стався збій на нашому боці; причину записано в журнал сервісу."),
                    request);
        });
    }

    private HttpException routing(HttpResponseException e, Context request) {
        if (e.getStatus() == 405) {
            request.header("Allow", String.join(", ", e.getDetails().values()));
            return new HttpException(405, "{} is not possible here.", "Метод {} тут недоступний.", request.method());
        }
        if (e.getStatus() != 404) {
            return new HttpException(e.getStatus(), "{}.", "{}.", String.valueOf(e.getMessage()));
        }
        return hasPages
                ? new HttpException(404, "There is nothing at this address.", "За цією адресою нічого немає.")
                : new HttpException(
                        404,
                        "This instance runs with its console and API off.",
                        "У цьому примірнику консоль і API вимкнено.");
    }

    private void answer(HttpException problem, Context request) {
        problem.setStatusOf(request);
        if (!hasPages || request.path().startsWith("/api/")) {
            JsonResponses.problem(request, problem.toJson());
        } else if (problem.status == 401) {
            signIn.askToSignIn(request, problem);
        } else {
            PageContext.of(request, language).render(request, "problem", problem.detail);
        }
    }
}
