package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.cli.option.HttpOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.web.WebServer;
import picocli.CommandLine;

/** A console in this process, set up from flags as the commands do it, with a clock that a test can put forward. */
final class GuardedConsole implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final SecretMasker secrets = new SecretMasker();
    private final ByteArrayOutputStream notes = new ByteArrayOutputStream();
    private final ConsoleFixture console;
    private final int port;
    private volatile Duration ahead = Duration.ZERO;

    GuardedConsole(Path folder, int port, List<String> flags, String... moreFlags) throws IOException {
        this.port = port;
        String[] all = Stream.of(List.of("--http-port=" + port), flags, List.of(moreFlags))
                .flatMap(List::stream)
                .toArray(String[]::new);
        HttpOptions options = CommandLine.populateCommand(new HttpOptions(), all);
        Clock clock = new AdjustableClock();
        options.check(
                new CommandContext(new Terminal(notes, notes, false), secrets, Map.of(), Map.of(), Map.of(), clock));
        console = new ConsoleFixture(
                Files.createTempDirectory(folder, "console").resolve("view.db"), clock, options.config(Language.EN));
    }

    static String urlAt(int port) {
        return "http://127.0.0.1:" + port;
    }

    String url(String path) {
        return urlAt(port) + path;
    }

    WebServer server() {
        return console.server();
    }

    /** What it said of its flags at start. */
    String notes() {
        return notes.toString(UTF_8);
    }

    void advance(Duration time) {
        ahead = ahead.plus(time);
    }

    HttpResponse<String> get(String path, String... headers) throws IOException, InterruptedException {
        return send("GET", path, "", headers);
    }

    /** A body is sent as a form. Headers are names and values in turn. */
    HttpResponse<String> send(String method, String path, String form, String... headers)
            throws IOException, InterruptedException {
        return HTTP.send(request(method, url(path), form, headers), HttpResponse.BodyHandlers.ofString());
    }

    static HttpRequest request(String method, String url, String form, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .method(method, HttpRequest.BodyPublishers.ofString(form))
                .timeout(JarProcess.PATIENCE);
        if (!form.isEmpty()) {
            request.header("Content-Type", "application/x-www-form-urlencoded");
        }
        return (headers.length == 0 ? request : request.headers(headers)).build();
    }

    static String[] bearer(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }

    @Override
    public void close() {
        console.close();
    }

    private final class AdjustableClock extends Clock {
        @Override
        public Instant instant() {
            return Instant.now().plus(ahead);
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.offset(Clock.system(zone), ahead);
        }
    }
}
