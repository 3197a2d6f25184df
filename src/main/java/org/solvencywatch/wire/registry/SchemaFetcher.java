package org.solvencywatch.wire.registry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.UnavailableException;

/** Fetches one schema with all that it refers to, and parses it. An instance serves one fetch. */
final class SchemaFetcher {
    private static final int MAX_REFERENCES = 200;

    /** A subject outside the default context is written {@code :.context:subject}. */
    private static final Pattern CONTEXT = Pattern.compile(":\\.[^:]*:");

    private final Set<String> visited = new HashSet<>();
    private final List<String> texts = new ArrayList<>();
    private final RegistryConnection registry;
    private final SchemaId id;

    SchemaFetcher(RegistryConnection registry, SchemaId id) {
        this.registry = registry;
        this.id = id;
    }

    /** With the subject, a registry finds the id in whichever context has that subject. */
    static RegistryReply askById(RegistryConnection registry, int id, String subject) {
        String path = "/schemas/ids/" + id;
        RegistryReply reply = registry.get(path + "?subject=" + RegistryConnection.encode(subject));
        // Some registries then look under that subject only, and a producer may name its subjects otherwise.
        return reply.hasSchema() || reply.isRetriable() ? reply : registry.get(path);
    }

    Schema fetch(String subject) throws BadRecordException, UnexpectedReplyException {
        RegistryReply reply = ask(subject);
        if (reply.isNotFound()) {
            throw unknown();
        }
        collect(entryOf(reply, "schema " + id), "");
        return parse();
    }

    private RegistryReply ask(String subject) throws BadRecordException {
        if (!(id instanceof SchemaId.Numeric number)) {
            return registry.get("/schemas/guids/" + id);
        }
        // No registry issues negative ids, and some answer one with an error that would be retried for ever.
        if (number.value() < 0) {
            throw unknown();
        }
        return askById(registry, number.value(), subject);
    }

    /** Adds the text of an entry after those of its references, which define the types that it uses. */
    private void collect(JsonNode entry, String parentContext) throws BadRecordException, UnexpectedReplyException {
        String type = entry.path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw new BadRecordException(
                    RejectionReason.INCOMPATIBLE_SCHEMA,
                    "schema {} is {}, not Avro",
                    "схема {} має формат {}, а не Avro",
                    id,
                    SafeText.quote(type));
        }
        String context = contextOf(entry.path("subject").asText(), parentContext);
        for (JsonNode reference : entry.path("references")) {
            String named = reference.path("subject").asText();
            String subject = CONTEXT.matcher(named).lookingAt() ? named : context + named;
            int version = reference.path("version").asInt();
            if (visited.add(subject + "/" + version)) {
                collect(referenced(subject, version), contextOf(subject, ""));
            }
        }
        texts.add(entry.path("schema").asText());
    }

    private JsonNode referenced(String subject, int version) throws BadRecordException, UnexpectedReplyException {
        if (visited.size() > MAX_REFERENCES) {
            throw new BadRecordException(
                    RejectionReason.INCOMPATIBLE_SCHEMA,
                    "schema {} has more than {} references",
                    "схема {} має понад {} посилань на інші схеми",
                    id,
                    MAX_REFERENCES);
        }
        // Records written with a schema stay readable after a soft delete of what it refers to.
        RegistryReply reply = registry.get("/subjects/" + RegistryConnection.encode(subject) + "/versions/"
                + (version == -1 ? "latest" : version) + "?deleted=true");
        if (reply.isNotFound()) {
            throw new BadRecordException(
                    RejectionReason.UNKNOWN_SCHEMA,
                    "schema {} refers to version {} of the subject {}, which the registry does not have",
                    "схема {} посилається на версію {} запису {}, якої в реєстрі немає",
                    id,
                    version,
                    SafeText.quote(subject));
        }
        return entryOf(reply, "version " + version + " of " + SafeText.quote(subject) + " for schema " + id);
    }

    private Schema parse() throws BadRecordException {
        // Registries hold names and defaults that today's Avro would refuse. Neither matters for decoding.
        Schema.Parser parser = new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
        try {
            texts.subList(0, texts.size() - 1).forEach(parser::parse);
            return parser.parse(texts.get(texts.size() - 1));
        } catch (RuntimeException | StackOverflowError e) {
            // Avro's parser throws several kinds, and recurses along a chain of types however long it is.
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

    private static String contextOf(String subject, String otherwise) {
        Matcher context = CONTEXT.matcher(subject);
        return context.lookingAt() ? context.group() : otherwise;
    }

    private static JsonNode entryOf(RegistryReply reply, String what) throws UnexpectedReplyException {
        if (!reply.hasSchema()) {
            throw new UnexpectedReplyException(reply, "fetching " + what);
        }
        return reply.body();
    }

    private BadRecordException unknown() {
        return new BadRecordException(
                RejectionReason.UNKNOWN_SCHEMA,
                "the registry has no schema with id {}",
                "у реєстрі немає схеми з номером {}",
                id);
    }
}
