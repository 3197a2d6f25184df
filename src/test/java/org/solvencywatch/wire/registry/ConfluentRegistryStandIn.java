package org.solvencywatch.wire.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.avro.Schema;
import org.solvencywatch.notify.RecordingServer;

/**
 * Answers as Confluent's registry 8 does by its docs and source, for contexts, references, deletes and GUIDs. Each
 * context numbers its own schemas. A look-up by an unqualified subject tries the default context first, then the others.
 */
public final class ConfluentRegistryStandIn extends RecordingServer {
    /** A version of a subject, which is written {@code :.context:name} outside the default context. */
    public record Entry(String subject, int version, int id, UUID guid, String schema, List<String> references) {
        String context() {
            return contextOf(subject);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> softDeleted = new HashSet<>();
    private volatile Function<Received, Answer> interceptor = request -> null;

    public ConfluentRegistryStandIn() throws IOException {}

    public URI url() {
        return URI.create(origin());
    }

    /** References are to the first version of each subject. */
    public synchronized Entry add(String subject, Object schema, String... references) {
        int id = entries.stream()
                .filter(each -> each.context().equals(contextOf(subject)))
                .mapToInt(Entry::id)
                .max()
                .orElse(0);
        return addWithId(id + 1, subject, schema, references);
    }

    public synchronized Entry addWithId(int id, String subject, Object schema, String... references) {
        int version = (int) entries.stream()
                        .filter(each -> each.subject().equals(subject))
                        .count()
                + 1;
        String text =
                schema instanceof Schema ? schema.toString() : schema.toString().replace('\'', '"');
        entries.add(new Entry(subject, version, id, new UUID(7, entries.size()), text, List.of(references)));
        return entries.get(entries.size() - 1);
    }

    public synchronized void softDelete(String subject) {
        softDeleted.add(subject);
    }

    /** The interceptor answers a request in the registry's place, or returns null. */
    public void intercept(Function<Received, Answer> with) {
        interceptor = with;
    }

    @Override
    protected synchronized Answer answer(Received request) {
        Answer intercepted = interceptor.apply(request);
        if (intercepted != null) {
            return intercepted;
        }
        URI uri = URI.create(request.path());
        String query = Objects.toString(uri.getQuery(), "");
        List<String> path = List.of(uri.getRawPath().substring(1).split("/", -1));
        if (path.get(0).equals("schemas") && path.get(1).equals("ids")) {
            return byId(Integer.parseInt(path.get(2)), query.replaceFirst("^(subject=([^&]*))?.*", "$2"));
        }
        if (path.get(0).equals("schemas")) {
            return first(each -> each.guid().toString().equals(path.get(2)))
                    .map(each -> Answer.of(200, jsonOf(each).without("subject").toString()))
                    .orElse(error(40403));
        }
        String subject = URLDecoder.decode(path.get(1), UTF_8);
        if (path.size() == 4) {
            Predicate<Entry> visible = each ->
                    isUnder(subject, each) && (query.contains("deleted=true") || !softDeleted.contains(each.subject()));
            return found(
                    path.get(3).equals("latest")
                            ? entries.stream().filter(visible).max(Comparator.comparing(Entry::version))
                            : first(visible.and(each -> path.get(3).equals("" + each.version()))),
                    first(visible).isPresent() ? 40402 : 40401);
        }
        String schema = request.json().get("schema").asText();
        return path.size() == 3
                ? found(Optional.of(addWithId(1000 + entries.size(), subject, new Schema.Parser().parse(schema))), 0)
                : found(first(each -> isUnder(subject, each) && each.schema().equals(schema)), 40403);
    }

    private Answer byId(int id, String subject) {
        return found(
                first(each -> each.id() == id && isUnder(subject, each))
                        .or(() ->
                                first(each -> each.id() == id && each.context().equals(contextOf(subject)))),
                40403);
    }

    private Optional<Entry> first(Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).min(Comparator.comparing(Entry::context));
    }

    private static boolean isUnder(String subject, Entry entry) {
        return entry.subject().equals(subject) || entry.subject().equals(entry.context() + subject);
    }

    private static String contextOf(String subject) {
        return subject.replaceFirst("(?s)^(:\\.[^:]*:)?.*", "$1");
    }

    private static Answer found(Optional<Entry> entry, int otherwise) {
        return entry.map(each -> Answer.of(200, jsonOf(each).toString())).orElseGet(() -> error(otherwise));
    }

    private static ObjectNode jsonOf(Entry entry) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("subject", entry.subject())
                .put("version", entry.version())
                .put("id", entry.id())
                .put("guid", entry.guid().toString())
                .put("schemaType", "AVRO")
                .put("schema", entry.schema());
        entry.references()
                .forEach(subject -> json.withArrayProperty("references")
                        .addObject()
                        .put("name", subject)
                        .put("subject", subject)
                        .put("version", 1));
        return json;
    }

    public static Answer error(int code) {
        return Answer.of(code > 999 ? code / 100 : code, "{\"error_code\":" + code + ",\"message\":\"refused\"}");
    }
}
