package org.solvencywatch.wire.registry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** Registers and looks up schemas through Confluent's API, and tells a bad record from a registry that is down. */
public final class RegistryClient {
    private record CacheKey(String subject, SchemaId id) {}

    private final Map<CacheKey, Schema> schemas = new ConcurrentHashMap<>();
    private final Map<CacheKey, Long> failingSince = new ConcurrentHashMap<>();
    private final Map<String, Integer> goodIdBySubject = new ConcurrentHashMap<>();
    private final RegistryConnection registry;
    private final @Nullable Duration errorWait;

    /** For one address with no login. */
    public RegistryClient(URI url) {
        this(
                new RegistryConnection(
                        List.of(new RegistryConnection.Endpoint(url, RegistryLogin.NONE)), Map.of(), null),
                null);
    }

    /** {@code errorWait} is how long a 5xx for one schema alone counts as an outage; null is for ever. */
    public RegistryClient(RegistryConnection registry, @Nullable Duration errorWait) {
        this.registry = registry;
        this.errorWait = errorWait;
    }

    /** The address that last answered. */
    public String url() {
        return registry.url();
    }

    /** The id of the schema under the subject. It is looked up first, so a read-only account can work. */
    public int register(String subject, Schema schema) {
        String path = "/subjects/" + RegistryConnection.encode(subject);
        String body = JsonNodeFactory.instance
                .objectNode()
                .put("schema", schema.toString())
                .toString();
        RegistryReply reply = registry.post(path, body);
        if (reply.status() == 404) {
            reply = registry.post(path + "/versions", body);
        }
        if (reply.status() != 200 || !reply.body().path("id").isInt()) {
            throw new UnavailableException(reply.describe("registering " + subject)
                    + (reply.status() == 409
                            ? "; to share the subject with another schema, set its compatibility to NONE"
                            : ""));
        }
        int id = reply.body().path("id").intValue();
        goodIdBySubject.put(subject, id);
        return id;
    }

    /**
     * A look-up for records of the topics that have these subjects. Only a filing is blamed for a schema that the
     * registry refuses: its rejection can be replayed, but an alert that a reader passed over would be lost.
     */
    public SchemaLookup lookup(Function<Topic, String> subjects) {
        // The subjects are built once, because the look-up runs for every filing.
        Map<Topic, String> names = Stream.of(Topic.values()).collect(toMap(topic -> topic, subjects));
        return (topic, id) -> find(new CacheKey(requireNonNull(names.get(topic)), id), topic == Topic.FILINGS);
    }

    /** A missing id is not remembered: a producer may be given it a moment later. */
    private Schema find(CacheKey key, boolean mayBlameRecord) throws BadRecordException {
        Schema schema = schemas.get(key);
        if (schema == null) {
            schema = fetch(key, mayBlameRecord);
            schemas.put(key, schema);
            failingSince.remove(key);
            if (key.id() instanceof SchemaId.Numeric number) {
                goodIdBySubject.putIfAbsent(key.subject(), number.value());
            }
        }
        return schema;
    }

    /** The record is at fault if its schema is refused both before and after the registry is seen to work. */
    private Schema fetch(CacheKey key, boolean mayBlameRecord) throws BadRecordException {
        for (boolean seenToWork = false; ; seenToWork = true) {
            try {
                return new SchemaFetcher(registry, key.id()).fetch(key.subject());
            } catch (BadRecordException definite) {
                failingSince.remove(key);
                throw definite;
            } catch (UnexpectedReplyException e) {
                String cause = String.valueOf(e.getMessage());
                if (!mayBlameRecord || isWorthWaiting(key, e.reply())) {
                    throw new UnavailableException(cause);
                }
                if (seenToWork) {
                    throw new BadRecordException(
                            RejectionReason.UNKNOWN_SCHEMA,
                            "the registry serves other schemas, but not schema {}: {}",
                            "реєстр видає інші схеми, але не схему {}: {}",
                            key.id(),
                            Text.of(cause, "він відповів кодом " + e.reply().status()));
                }
                if (!servesAnIdOf(key.subject())) {
                    failingSince.remove(key);
                    throw new UnavailableException(cause);
                }
            }
        }
    }

    private boolean isWorthWaiting(CacheKey key, RegistryReply reply) {
        if (errorWait == null || reply.status() < 500) {
            return reply.isRetriable();
        }
        long since = failingSince.computeIfAbsent(key, absent -> System.nanoTime());
        return System.nanoTime() - since < errorWait.toNanos();
    }

    /** A "not found" would prove too little: an account that may read no schema gets one too. */
    private boolean servesAnIdOf(String subject) {
        Integer known = goodIdBySubject.get(subject);
        int id = known != null
                ? known
                : registry.get("/subjects/" + RegistryConnection.encode(subject) + "/versions/latest")
                        .body()
                        .path("id")
                        .asInt(-1);
        return id >= 0 && SchemaFetcher.askById(registry, id, subject).hasSchema();
    }
}
