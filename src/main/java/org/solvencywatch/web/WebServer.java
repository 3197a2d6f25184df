package org.solvencywatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.api.ApiRoutes;
import org.solvencywatch.web.api.FilingApiRoutes;
import org.solvencywatch.web.api.WhatIfApiRoutes;
import org.solvencywatch.web.auth.AccessFilter;
import org.solvencywatch.web.auth.OidcSignIn;
import org.solvencywatch.web.auth.SharedToken;
import org.solvencywatch.web.auth.SignInRoutes;
import org.solvencywatch.web.auth.TokenSignIn;
import org.solvencywatch.web.filings.FilingSender;
import org.solvencywatch.web.filings.ReportWithdrawer;
import org.solvencywatch.web.oidc.OidcSettings;
import org.solvencywatch.web.page.PageRoutes;
import org.solvencywatch.web.page.desk.DeskPageRoutes;
import org.solvencywatch.web.page.filings.UploadPageRoutes;
import org.solvencywatch.web.page.filings.WithdrawalPageRoutes;
import org.solvencywatch.web.page.whatif.WhatIfPageRoutes;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.StaticAssets;
import org.solvencywatch.web.tls.HttpsConnector;
import org.solvencywatch.web.tls.PemFiles;
import org.solvencywatch.web.upload.HeldUploadStore;
import org.solvencywatch.web.whatif.ShockRunner;
import org.solvencywatch.wire.avro.EventJson;

/** Serves metrics and health and, where there is a read model, the console and the API. */
public final class WebServer implements AutoCloseable {
    private static final int FORM_PARTS = 10_000;
    /** Holds the largest portfolio as a pasted list. */
    private static final int PASTED_BYTES = 16 << 20;

    private static final int HEADER_BYTES = 64 * 1024;

    /**
     * The server's settings.
     *
     * @param publicUrl the address at which people reach the console, with no path; null for the listening address
     * @param language the pages' default
     * @param uploadLimit in megabytes
     */
    public record Config(
            InetAddress host,
            int port,
            @Nullable URI publicUrl,
            @Nullable PemFiles tls,
            @Nullable SharedToken token,
            @Nullable OidcSettings oidc,
            Language language,
            int uploadLimit) {

        /** Whether people reach the console over HTTPS, which a proxy may be the one to serve. */
        boolean isHttps() {
            return publicUrl == null ? tls != null : publicUrl.getScheme().equals("https");
        }
    }

    /** Suppliers of the reasons why the process is not live, and not ready. Each is empty when all is well. */
    public record Probes(Supplier<List<String>> failures, Supplier<List<String>> problems) {}

    /** What the console and the API read from and write to. */
    public record ConsoleBackend(ReadModel readModel, FilingSender sender, HeldUploadStore held) {}

    private final Config http;
    private final Javalin server;
    private final @Nullable ShockRunner shocks;

    public WebServer(
            Config http, PrometheusMeterRegistry meters, Probes probes, @Nullable ConsoleBackend backend, Clock clock) {
        this.http = http;
        TokenSignIn token = http.token() == null ? null : new TokenSignIn(http.token(), http.isHttps(), clock);
        OidcSignIn oidc = http.oidc() == null ? null : new OidcSignIn(http.oidc(), this::url, http.isHttps(), clock);
        ShockRunner runner = backend == null ? null : new ShockRunner(backend.readModel());
        shocks = runner;
        server = Javalin.create(config -> {
            new AccessFilter(token, oidc).addTo(config.routes);
            SignInRoutes signIn = new SignInRoutes(token, oidc, http.language());
            signIn.addTo(config.routes);
            new ErrorHandlers(signIn, http.language(), backend != null).addTo(config.routes);
            PemFiles tls = http.tls();
            if (tls != null) {
                var address = new InetSocketAddress(http.host(), http.port());
                config.jetty.addConnector((jetty, settings) -> new HttpsConnector(jetty, settings, address, tls));
            }
            config.http.prefer405over404 = true;
            config.jetty.modifyServer(jetty -> jetty.setErrorHandler(WebServer::refuseMalformed));
            config.jetty.modifyHttpConfiguration(jetty -> {
                jetty.setRequestHeaderSize(HEADER_BYTES);
                // A redirect to sign-in carries the address that was asked for.
                jetty.setMaxResponseHeaderSize(4 * HEADER_BYTES);
            });
            config.routes.get(
                    "/metrics",
                    request -> request.contentType("text/plain; version=0.0.4; charset=utf-8")
                            .result(meters.scrape()));
            config.routes.get(
                    "/health/live", request -> answer(request, probes.failures().get()));
            config.routes.get(
                    "/health/ready",
                    request -> answer(request, probes.problems().get()));
            if (backend == null) {
                config.routes.get(
                        "/",
                        request -> request.result(
                                "Solvency Watch, with its console off\n\n/metrics\n/health/live\n/health/ready\n"));
            } else {
                addConsole(config, backend, requireNonNull(runner), clock);
            }
        });
        server.start(http.host().getHostAddress(), http.port());
        if (oidc != null && backend != null) {
            oidc.start();
        }
    }

    private void addConsole(JavalinConfig config, ConsoleBackend backend, ShockRunner runner, Clock clock) {
        ReadModel readModel = backend.readModel();
        Language language = http.language();
        int megabytes = http.uploadLimit();
        ReportWithdrawer withdrawer = new ReportWithdrawer(readModel, backend.sender());
        config.jetty.multipartConfig.maxTotalRequestSize((long) megabytes << 20, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(16, SizeUnit.KB);
        config.jetty.modifyServletContextHandler(handler -> {
            handler.setMaxFormKeys(FORM_PARTS);
            handler.setMaxFormContentSize(PASTED_BYTES);
        });
        StaticAssets.addTo(config.routes);
        new PageRoutes(readModel, language).addTo(config.routes);
        new UploadPageRoutes(readModel, backend.sender(), backend.held(), megabytes, language).addTo(config.routes);
        new WithdrawalPageRoutes(readModel, withdrawer, language).addTo(config.routes);
        new DeskPageRoutes(readModel, megabytes, language).addTo(config.routes);
        new WhatIfPageRoutes(readModel, runner, language).addTo(config.routes);
        new ApiRoutes(readModel, megabytes).addTo(config.routes);
        new WhatIfApiRoutes(readModel, runner).addTo(config.routes);
        new FilingApiRoutes(readModel, backend.sender(), backend.held(), withdrawer, megabytes, clock)
                .addTo(config.routes);
    }

    /** The address at which people reach the console, with no slash at the end. */
    public String url() {
        if (http.publicUrl() != null) {
            return http.publicUrl().toString();
        }
        String host = http.host().isAnyLocalAddress()
                ? LoopbackPorts.HOST
                : http.host().getHostAddress();
        return (http.isHttps() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + server.port();
    }

    /** Every route that is served, as in {@code GET /companies/{id}}. */
    public List<String> routes() {
        return server.unsafe.internalRouter.allHttpHandlers().stream()
                .map(route -> route.endpoint)
                .filter(route -> route.method.isHttpMethod())
                .map(route -> route.method.name() + " " + route.path)
                .toList();
    }

    private static void answer(Context request, List<String> problems) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("status", problems.isEmpty() ? "UP" : "DOWN");
        problems.forEach(body.putArray("problems")::add);
        JsonResponses.json(request.status(problems.isEmpty() ? 200 : 503), body);
    }

    /** Answers a request that Jetty rejects before any route sees it. */
    private static boolean refuseMalformed(Request request, Response response, Callback done) {
        Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        HttpException problem = new HttpException(
                response.getStatus(),
                "The request cannot be read: {}.",
                "Запит неможливо прочитати: {}.",
                String.valueOf(cause));
        response.getHeaders().put("Content-Type", JsonResponses.PROBLEM_JSON);
        response.write(true, UTF_8.encode(EventJson.line(problem.toJson())), done);
        return true;
    }

    @Override
    public void close() {
        server.stop();
        if (shocks != null) {
            shocks.close();
        }
    }
}
