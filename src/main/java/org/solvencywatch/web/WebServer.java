package org.solvencywatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.stream.Health;

/** Serves metrics and health. */
public final class WebServer implements AutoCloseable {
    private final Javalin server;

    public WebServer(int port, PrometheusMeterRegistry meters, Health health) {
        server = Javalin.create(config -> {
                    config.routes.get(
                            "/",
                            request -> request.result("Solvency Watch\n\n/metrics\n/health/live\n/health/ready\n"));
                    config.routes.get(
                            "/metrics",
                            request -> request.contentType("text/plain; version=0.0.4; charset=utf-8")
                                    .result(meters.scrape()));
                    config.routes.get(
                            "/health/live",
                            request -> answer(
                                    request,
                                    Stream.ofNullable(health.failure().getNow(null))
                                            .toList()));
                    config.routes.get("/health/ready", request -> answer(request, health.problems()));
                })
                .start(Loopback.HOST, port);
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + server.port();
    }

    private static void answer(Context request, List<String> problems) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("status", problems.isEmpty() ? "UP" : "DOWN");
        problems.forEach(body.putArray("problems")::add);
        request.status(problems.isEmpty() ? 200 : 503)
                .contentType("application/json")
                .result(body.toString().getBytes(UTF_8));
    }

    @Override
    public void close() {
        server.stop();
    }
}
