package org.solvencywatch.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.Unavailable;

/** Says what went wrong, in the form that the asker can use. */
record Failures(Guard guard, Language language, boolean hasPages) {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    void addTo(RoutesConfig routes) {
        routes.exception(Problem.class, this::answer);
        routes.exception(HttpResponseException.class, (e, request) -> answer(routing(e, request), request));
        routes.exception(
                Unavailable.class,
                (e, request) -> answer(
                        new Problem(
                                503,
                                "Not possible just now: {}.",
                                "Зараз це неможливо: {}.",
                                String.valueOf(e.getMessage())),
                        request));
        routes.exception(Exception.class, (e, request) -> {
            LOG.error("{} {} failed", request.method(), Excerpt.of(request.path()), e);
            answer(
                    new Problem(
                            500,
                            "Something failed on our side; the service's log has the cause.",
                            "Стався збій на нашому боці; причину записано в журнал сервісу."),
                    request);
        });
    }

    private Problem routing(HttpResponseException e, Context request) {
        if (e.getStatus() == 405) {
            request.header("Allow", String.join(", ", e.getDetails().values()));
            return new Problem(405, "{} is not possible here.", "Метод {} тут недоступний.", request.method());
        }
        if (e.getStatus() != 404) {
            return new Problem(e.getStatus(), "{}.", "{}.", String.valueOf(e.getMessage()));
        }
        return hasPages
                ? new Problem(404, "There is nothing at this address.", "За цією адресою нічого немає.")
                : new Problem(
                        404,
                        "This instance runs with its console and API off.",
                        "У цьому примірнику консоль і API вимкнено.");
    }

    private void answer(Problem problem, Context request) {
        if (problem.status == 401) {
            request.header("WWW-Authenticate", "Bearer");
        } else if (problem.status == 503) {
            request.header("Retry-After", "5");
        }
        if (!hasPages || request.path().startsWith("/api/")) {
            Replies.problem(request, problem.toJson());
        } else if (problem.status == 401) {
            guard.askToSignIn(request);
        } else {
            Replies.page(request.status(problem.status), "problem", Visit.of(request, language), problem.detail);
        }
    }
}
