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
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.UnavailableException;

/** The REST calls of Confluent's Schema Registry that the service needs. Each is tried once. */
public final class RegistryClient implements SchemaLookup {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final int NO_SUCH_SCHEMA = 40403;
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Reply(int status, JsonNode body) {}

    private final String url;
    private final @Nullable String authorization;
    private final HttpClient http;
    private final Map<Integer, Schema> known = new ConcurrentHashMap<>();

    /** Credentials are {@code user:password} for basic authentication; the URL itself holds none. */
    public RegistryClient(URI url, @Nullable String credentials, @Nullable SSLContext tls) {
        this.url = url.toString().replaceAll("/+$", "");
        this.authorization =
                credentials == null ? null : "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT);
        this.http = (tls == null ? builder : builder.sslContext(tls)).build();
    }

    public String url() {
        return url;
    }

    /** The id of the schema under the subject. It is looked up first, so a read-only account can work. */
    public int register(String subject, Schema schema) {
        String path = "/subjects/" + URLEncoder.encode(subject, UTF_8);
        String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
        Reply reply = call(path, body);
        if (reply.status() == 404) {
            reply = call(path + "/versions", body);
        }
        if (reply.status() != 200 || !reply.body().path("id").isInt()) {
            throw unexpected("registering " + subject, reply);
        }
        return reply.body().path("id").intValue();
    }

    /** A missing id is not remembered: a producer may be given it a moment later. */
    @Override
    public Schema byId(int id) throws BadRecordException {
        Schema schema = known.get(id);
        if (schema == null) {
            schema = fetch(id);
            known.put(id, schema);
        }
        return schema;
    }

    private Schema fetch(int id) throws BadRecordException {
        // No registry issues negative ids, and some answer one with an error that would be retried for ever.
        Reply reply = id < 0 ? null : call("/schemas/ids/" + id, null);
        // A bare 404 may come from a proxy or a wrong base path; only the registry's own error code is definite.
        if (reply == null
                || (reply.status() == 404 && reply.body().path("error_code").asInt() == NO_SUCH_SCHEMA)) {
            throw new BadRecordException(
                    RejectionReason.UNKNOWN_SCHEMA,
                    "the registry has no schema with id {}",
                    "у реєстрі немає схеми з номером {}",
                    id);
        }
        JsonNode entry = schemaEntry("schema " + id, reply);
        String type = entry.path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw new BadRecordException(
                    RejectionReason.INCOMPATIBLE_SCHEMA,
                    "schema {} is {}, not Avro",
                    "схема {} має формат {}, а не Avro",
                    id,
                    SafeText.quote(type));
        }
        try {
            return parse(entry, new Schema.Parser().setValidateDefaults(false), new HashSet<>());
        } catch (UnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            // Avro's parser throws several kinds, NullPointerException among them.
            throw new BadRecordException(
                    RejectionReason.INCOMPATIBLE_SCHEMA,
                    "schema {} {}",
                    "схема {} {}",
                    id,
                    Text.of(
                            "is not valid Avro: " + UnavailableException.rootCause(e),
                            "не відповідає специфікації Avro"));
        }
    }

    /** A schema may use types that other subjects define; they are parsed first. */
    private Schema parse(JsonNode entry, Schema.Parser parser, Set<String> seen) {
        for (JsonNode reference : entry.path("references")) {
            String path = "/subjects/"
                    + URLEncoder.encode(reference.path("subject").asText(), UTF_8)
                            .replace("+", "%20") + "/versions/"
                    + reference.path("version").asInt();
            if (seen.add(path)) {
                parse(schemaEntry(path, call(path, null)), parser, seen);
            }
        }
        return parser.parse(entry.path("schema").asText());
    }

    private JsonNode schemaEntry(String what, Reply reply) {
        if (reply.status() != 200 || !reply.body().path("schema").isTextual()) {
            throw unexpected("fetching " + what, reply);
        }
        return reply.body();
    }

    private Reply call(String path, @Nullable String post) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(TIMEOUT)
                .header("Accept", MEDIA_TYPE + ", application/json");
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
            return new Reply(response.statusCode(), json(response.body()));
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

    private UnavailableException unexpected(String doing, Reply reply) {
        String message =
                SafeText.oneLine(SafeText.cut(reply.body().path("message").asText(), 300));
        return new UnavailableException("the schema registry at " + url + " answered " + reply.status() + " to " + doing
                + (message.isEmpty() ? "" : ": " + message));
    }
}
