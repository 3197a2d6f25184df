package org.solvencywatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.InetAddress;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.view.View;
import org.solvencywatch.wire.PlainJson;

/** Serves metrics and health and, where there is a read model, the console and the API. */
public final class WebServer implements AutoCloseable {
    private static final int FORM_PARTS = 10_000;
    private static final int HEADER_BYTES = 64 * 1024;

    /**
     * Where it listens, and for whom.
     *
     * @param language of pages, until a visitor chooses one
     */
    public record Listener(
            InetAddress host, int port, @Nullable Token token, Language language) {}

    /** What keeps the process from being live, and from being ready. Each is empty when all is well. */
    public record Probes(Supplier<List<String>> failures, Supplier<List<String>> problems) {}

    /** What the console and the API stand on. */
    public record Backing(View view, Uploads uploads) {}

    private final Listener listener;
    private final Javalin server;

    public WebServer(Listener listener, PrometheusMeterRegistry meters, Probes probes, @Nullable Backing backing) {
        this.listener = listener;
        server = Javalin.create(config -> {
                    Guard guard = new Guard(listener.token(), listener.language());
                    guard.addTo(config.routes);
                    new Failures(guard, listener.language(), backing != null).addTo(config.routes);
                    config.http.prefer405over404 = true;
                    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(WebServer::refuseMalformed));
                    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(HEADER_BYTES));
                    config.routes.get(
                            "/metrics",
                            request -> request.contentType("text/plain; version=0.0.4; charset=utf-8")
                                    .result(meters.scrape()));
                    config.routes.get(
                            "/health/live",
                            request -> answer(request, probes.failures().get()));
                    config.routes.get(
                            "/health/ready",
                            request -> answer(request, probes.problems().get()));
                    if (backing == null) {
                        config.routes.get(
                                "/",
                                request -> request.result(
                                        "Solvency Watch, with its console off\n\n/metrics\n/health/live\n/health/ready\n"));
                    } else {
                        addConsole(config, backing, listener.language());
                    }
                })
                .start(listener.host().getHostAddress(), listener.port());
    }

    private static void addConsole(JavalinConfig config, Backing backing, Language language) {
        config.jetty.multipartConfig.maxTotalRequestSize(backing.uploads().limit(), SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(16, SizeUnit.KB);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(FORM_PARTS));
        Assets.addTo(config.routes);
        new Pages(backing.view(), backing.uploads(), language).addTo(config.routes);
        new Api(backing.view(), backing.uploads()).addTo(config.routes);
    }

    public String url() {
        String host = listener.host().isAnyLocalAddress()
                ? Loopback.HOST
                : listener.host().getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port();
    }

    private static void answer(Context request, List<String> problems) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("status", problems.isEmpty() ? "UP" : "DOWN");
        problems.forEach(body.putArray("problems")::add);
        Replies.json(request.status(problems.isEmpty() ? 200 : 503), body);
    }

    /** For what Jetty turns away before any route sees it. */
    private static boolean refuseMalformed(Request request, Response response, Callback done) {
        Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        Problem problem = new Problem(
                response.getStatus(),
                "The request cannot be read: {}.",
                "Запит неможливо прочитати: {}.",
                String.valueOf(cause));
        response.getHeaders().put("Content-Type", Replies.PROBLEM_JSON);
        response.write(true, UTF_8.encode(PlainJson.line(problem.toJson())), done);
        return true;
    }

    @Override
    public void close() {
        server.stop();
    }
}
