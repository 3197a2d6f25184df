package org.solvencywatch.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/** Subjects, versions and ids, kept in one JSON file. A change is on disk before it is answered. */
final class SchemaStore {
    /** The key of the level that applies to subjects with none of their own. */
    static final String GLOBAL = "";

    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A schema's id is its place in {@code schemas}, from 1; a subject lists the ids of its versions. */
    record Contents(
            int format,
            List<String> schemas,
            Map<String, List<Integer>> subjects,
            Map<String, CompatibilityLevel> levels) {}

    record Entry(String subject, int version, int id, String guid, String schema) {}

    private final Path file;
    private Contents contents;

    SchemaStore(Path file) throws IOException {
        this.file = file;
        if (!Files.exists(file)) {
            contents = new Contents(FORMAT, List.of(), Map.of(), Map.of(GLOBAL, CompatibilityLevel.BACKWARD));
            return;
        }
        try {
            JsonNode saved = JSON.readTree(file.toFile());
            if (saved.path("format").asInt() != FORMAT) {
                throw new IOException(
                        file + " is not in format " + FORMAT + ": it is damaged, or from a newer release");
            }
            contents = JSON.treeToValue(saved, Contents.class);
        } catch (JsonProcessingException e) {
            throw new IOException(file + " is damaged: " + e.getOriginalMessage(), e);
        }
    }

    synchronized int register(String subject, Schema schema) throws IOException {
        String text = schema.toString();
        int index = contents.schemas().indexOf(text);
        int id = (index < 0 ? contents.schemas().size() : index) + 1;
        List<Integer> ids = contents.subjects().getOrDefault(subject, List.of());
        if (ids.contains(id)) {
            return id;
        }
        List<String> objections = objections(subject, schema);
        if (!objections.isEmpty()) {
            throw new RegistryApiException(
                    409,
                    "The schema is incompatible with an earlier one of " + subject + ". " + remedy(subject)
                            + " The differences: " + objections);
        }
        save(new Contents(
                FORMAT,
                index < 0 ? plus(contents.schemas(), text) : contents.schemas(),
                with(contents.subjects(), subject, plus(ids, id)),
                contents.levels()));
        return id;
    }

    private static String remedy(String subject) {
        return "To allow it, PUT {\"compatibility\": \"NONE\"} to /config/"
                + URLEncoder.encode(subject, UTF_8).replace("+", "%20")
                + ", or register it under another subject. That is safe for filings only: they are read by field name,"
                + " with amounts as double, decimal, long, int or float.";
    }

    /** Derived from the text, as in Confluent's registry, so that it needs no storing. */
    static String guidOf(String schema) {
        return UUID.nameUUIDFromBytes(schema.getBytes(UTF_8)).toString();
    }

    synchronized String schemaWithGuid(String guid) {
        return contents.schemas().stream()
                .filter(schema -> guidOf(schema).equalsIgnoreCase(guid))
                .findFirst()
                .orElseThrow(() -> new RegistryApiException(40403, "Schema not found"));
    }

    synchronized List<String> objections(String subject, Schema candidate) {
        List<Integer> ids = contents.subjects().getOrDefault(subject, List.of());
        return level(subject)
                .objections(candidate, ids.stream().map(id -> parse(schema(id))).toList());
    }

    synchronized String schema(long id) {
        if (id < 1 || id > contents.schemas().size()) {
            throw new RegistryApiException(40403, "Schema " + id + " not found");
        }
        return contents.schemas().get((int) id - 1);
    }

    synchronized List<String> subjects() {
        return contents.subjects().keySet().stream().sorted().toList();
    }

    /** Oldest first. */
    synchronized List<Entry> versions(String subject) {
        List<Integer> ids = contents.subjects().get(subject);
        if (ids == null) {
            throw new RegistryApiException(40401, "Subject '" + subject + "' not found");
        }
        return IntStream.range(0, ids.size())
                .mapToObj(i -> new Entry(subject, i + 1, ids.get(i), guidOf(schema(ids.get(i))), schema(ids.get(i))))
                .toList();
    }

    synchronized CompatibilityLevel level(String subject) {
        return contents.levels()
                .getOrDefault(subject, requireNonNull(contents.levels().get(GLOBAL)));
    }

    synchronized void setLevel(String subject, CompatibilityLevel level) throws IOException {
        save(new Contents(FORMAT, contents.schemas(), contents.subjects(), with(contents.levels(), subject, level)));
    }

    static Schema parse(String text) {
        try {
            return new Schema.Parser().setValidateDefaults(false).parse(text);
        } catch (RuntimeException e) {
            throw new RegistryApiException(42201, "Invalid Avro schema: " + e.getMessage());
        }
    }

    /** Writes atomically: a lost or reused schema id would make its records unreadable. */
    private void save(Contents next) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(next));
            out.getFD().sync();
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        contents = next;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.put(key, value);
        return copy;
    }
}
