package org.solvencywatch.wire.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.UnavailableException;

/** Sends HTTP requests to a registry. It stays with the address that last answered, and tries the others if it fails. */
public final class RegistryConnection {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Duration SILENCE_REMEMBERED = Duration.ofSeconds(30);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** One address of the registry. The URL holds no credentials, because it is logged. */
    public record Endpoint(URI url, RegistryLogin login) {
        String base() {
            return url.toString().replaceAll("/+$", "");
        }
    }

    private final List<Endpoint> endpoints;
    private final Map<String, String> headers;
    private final HttpClient http;
    private final Map<Endpoint, Long> silentAt = new ConcurrentHashMap<>();
    private volatile int preferred;

    /** The headers go with every request. */
    public RegistryConnection(List<Endpoint> endpoints, Map<String, String> headers, @Nullable SSLContext tls) {
        this.endpoints = List.copyOf(endpoints);
        this.headers = Map.copyOf(headers);
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT);
        this.http = (tls == null ? builder : builder.sslContext(tls)).build();
    }

    /** Whether the text is one word of visible ASCII. The HTTP client's own error would print it. */
    public static boolean isHeaderValue(String text) {
        return text.matches("[!-~]+");
    }

    /** For a segment of a path, or a value of a query. */
    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    String url() {
        return endpoints.get(preferred).base();
    }

    RegistryReply get(String path) {
        return callAny(path, null);
    }

    RegistryReply post(String path, String body) {
        return callAny(path, body);
    }

    /** The first final answer, else any answer. Throws UnavailableException where no address answers. */
    private RegistryReply callAny(String path, @Nullable String post) {
        List<String> failures = new ArrayList<>();
        RegistryReply doubtful = null;
        int first = preferred;
        for (int tried = 0; tried < endpoints.size(); tried++) {
            int index = (first + tried) % endpoints.size();
            Endpoint endpoint = endpoints.get(index);
            // Once one address has answered, do not wait for the time-out of another that was just seen to be down.
            if (doubtful != null && wasSilentLately(endpoint)) {
                continue;
            }
            try {
                RegistryReply reply = call(endpoint, path, post);
                if (reply.status() == 401 && endpoint.login().renew()) {
                    reply = call(endpoint, path, post);
                }
                if (reply.isFinal()) {
                    preferred = index;
                    return reply;
                }
                doubtful = doubtful == null || doubtful.isRetriable() ? reply : doubtful;
            } catch (UnavailableException e) {
                silentAt.put(endpoint, System.nanoTime());
                failures.add(e.getMessage());
            }
        }
        if (doubtful == null) {
            throw new UnavailableException(
                    String.join("; ", failures.stream().distinct().toList()));
        }
        return doubtful;
    }

    private boolean wasSilentLately(Endpoint endpoint) {
        Long at = silentAt.get(endpoint);
        return at != null && System.nanoTime() - at < SILENCE_REMEMBERED.toNanos();
    }

    private RegistryReply call(Endpoint endpoint, String path, @Nullable String post) {
        String url = endpoint.base();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(TIMEOUT)
                .header("Accept", MEDIA_TYPE + ", application/json");
        headers.forEach(request::header);
        String authorization = endpoint.login().authorization();
        if (authorization != null) {
            request.header("Authorization", authorization);
        }
        if (post != null) {
            request.header("Content-Type", MEDIA_TYPE).POST(HttpRequest.BodyPublishers.ofString(post));
        }
        // The request's own time-out ends at the headers; this one also covers a body that stalls.
        var pending = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        try {
            HttpResponse<String> response = pending.get(TIMEOUT.toSeconds() + 1, TimeUnit.SECONDS);
            // A gateway may quote the credentials in its refusal, which goes to logs, /health/ready and rejections.
            String body = authorization == null || response.statusCode() == 200
                    ? response.body()
                    : response.body().replace(authorization.substring(authorization.indexOf(' ') + 1), "[hidden]");
            return new RegistryReply(url, response.statusCode(), json(body));
        } catch (ExecutionException | TimeoutException e) {
            pending.cancel(true);
            String cause =
                    e.getCause() instanceof ConnectException ? "cannot connect" : UnavailableException.rootCause(e);
            throw new UnavailableException("no answer from the schema registry at " + url + ": " + cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted while calling the schema registry at " + url, e);
        }
    }

    private static JsonNode json(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }
}
