package org.solvencywatch.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.TestJson;

/** An HTTP server on loopback that keeps every request, with the status that it answered. */
public abstract class RecordingServer implements AutoCloseable {

    /** A request as it arrived. */
    public record Received(String path, Headers headers, String body) {

        public JsonNode json() {
            return TestJson.parse(body);
        }
    }

    /** An answer. */
    public record Answer(int status, String body, Map<String, String> headers) {

        public static Answer of(int status, String body) {
            return new Answer(status, body, Map.of());
        }
    }

    private final List<Map.Entry<Received, Integer>> exchanges = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(LoopbackPorts.ADDRESS, 0), 0);

    protected RecordingServer() throws IOException {
        server.createContext("/", this::handle);
        server.start();
    }

    protected abstract Answer answer(Received request);

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Received request = new Received(
                    exchange.getRequestURI().toString(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            Answer answer = answer(request);
            exchanges.add(Map.entry(request, answer.status()));
            byte[] body = answer.body().getBytes(UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    public String origin() {
        return "http://" + LoopbackPorts.HOST + ":" + server.getAddress().getPort();
    }

    public List<Received> requests() {
        return exchanges.stream().map(Map.Entry::getKey).toList();
    }

    public List<Integer> statuses() {
        return exchanges.stream().map(Map.Entry::getValue).toList();
    }

    /** Those that were answered with 2xx. */
    public List<Received> accepted() {
        return exchanges.stream()
                .filter(each -> each.getValue() / 100 == 2)
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
