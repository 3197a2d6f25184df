package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.web.filings.FilingSender;
import org.solvencywatch.web.filings.InMemoryFilingSender;
import org.solvencywatch.web.upload.HeldUploadStore;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** The console's web server over a read model that a {@link ReadModelFixture} filled. It never reaches for Kafka. */
public final class ConsoleFixture implements AutoCloseable {
    private final HttpClient client = HttpClient.newHttpClient();
    public final InMemoryDeskStore desk;
    public final ReadModel readModel;
    private final HeldUploadStore held;
    private final WebServer server;

    public ConsoleFixture(Path file, Instant now) throws IOException {
        this(file, now, new InMemoryFilingSender(filing -> {}));
    }

    public ConsoleFixture(Path file, Instant now, FilingSender sender) throws IOException {
        this(
                file,
                Clock.fixed(now, ZoneOffset.UTC),
                new WebServer.Config(LoopbackPorts.ADDRESS, 0, null, null, null, null, Language.EN, 2),
                sender);
    }

    public ConsoleFixture(Path file, Clock clock, WebServer.Config http) throws IOException {
        this(file, clock, http, new InMemoryFilingSender(filing -> {}));
    }

    private ConsoleFixture(Path file, Clock clock, WebServer.Config http, FilingSender sender) throws IOException {
        var meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        KafkaCluster cluster = new KafkaCluster("127.0.0.1:" + LoopbackPorts.freePort(0), "solvency", Map.of());
        desk = new InMemoryDeskStore(clock);
        readModel = new ReadModel(file, cluster, null, desk, RuleCatalogue.DEFAULTS, meters, clock);
        held = new HeldUploadStore(readModel, clock);
        server = new WebServer(
                http,
                meters,
                new WebServer.Probes(List::of, List::of),
                new WebServer.ConsoleBackend(readModel, sender, held),
                clock);
    }

    public WebServer server() {
        return server;
    }

    public HttpResponse<String> get(String path, String... cookies) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create(server.url() + path))
                        .header("Cookie", String.join("; ", cookies))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public Document page(String path, String... cookies) throws IOException, InterruptedException {
        HttpResponse<String> reply = get(path, cookies);
        assertThat(reply.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(reply.body());
    }

    @Override
    public void close() {
        server.close();
        held.close();
        readModel.close();
    }

    public HttpResponse<String> send(String method, String path, String type, String body)
            throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create(server.url() + path))
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Sends a form as a browser would, with these fields changed or added. */
    public HttpResponse<String> submit(Element form, String... namesAndValues) throws Exception {
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        ((FormElement) form)
                .formData().stream()
                        .filter(field -> !List.of(namesAndValues).contains(field.key()))
                        .forEach(field -> fields.add(Map.entry(field.key(), field.value())));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.add(Map.entry(namesAndValues[i], namesAndValues[i + 1]));
        }
        return send(
                "POST",
                form.attr("action"),
                "application/x-www-form-urlencoded",
                fields.stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(joining("&")));
    }
}
