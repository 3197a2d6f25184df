package org.solvencywatch.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/** The part of Confluent's registry API that producers and consumers call, for Avro only. All else is 404. */
public final class EmbeddedRegistry implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Works out the body of a reply. */
    private interface Call {
        Object answer(Context request) throws IOException;
    }

    private final SchemaStore store;
    private final Javalin server;

    public EmbeddedRegistry(Path file, int port) throws IOException {
        store = new SchemaStore(file);
        server = Javalin.create(config -> route(config.routes)).start(LoopbackPorts.HOST, port);
    }

    public URI url() {
        return URI.create("http://" + LoopbackPorts.HOST + ":" + server.port());
    }

    private void route(RoutesConfig routes) {
        routes.get(
                "/schemas/ids/{id}", json(request -> Map.of("schema", store.schema(number(request.pathParam("id"))))));
        routes.get(
                "/schemas/guids/{guid}",
                json(request -> Map.of("schema", store.schemaWithGuid(request.pathParam("guid")))));
        routes.get("/subjects", json(request -> store.subjects()));
        routes.post("/subjects/{subject}", json(this::lookUp));
        routes.post("/subjects/{subject}/versions", json(this::register));
        routes.get(
                "/subjects/{subject}/versions",
                json(request -> store.versions(subject(request)).stream()
                        .map(SchemaStore.Entry::version)
                        .toList()));
        routes.get("/subjects/{subject}/versions/{version}", json(this::version));
        routes.post(
                "/compatibility/subjects/{subject}/versions",
                json(request -> verdict(store.objections(subject(request), schema(request)))));
        routes.post("/compatibility/subjects/{subject}/versions/{version}", json(this::testAgainstVersion));
        for (String path : List.of("/config", "/config/{subject}")) {
            routes.get(path, json(request -> Map.of("compatibilityLevel", store.level(subject(request)))));
            routes.put(path, json(this::setLevel));
        }
        routes.exception(RegistryApiException.class, (e, request) -> refuse(request, e));
        routes.exception(
                NotFoundResponse.class,
                (e, request) -> refuse(request, new RegistryApiException(404, "HTTP 404 Not Found")));
    }

    private Object register(Context request) throws IOException {
        int id = store.register(subject(request), schema(request));
        return Map.of("id", id, "guid", SchemaStore.guidOf(store.schema(id)));
    }

    private SchemaStore.Entry lookUp(Context request) {
        String text = schema(request).toString();
        return store.versions(subject(request)).stream()
                .filter(entry -> entry.schema().equals(text))
                .findFirst()
                .orElseThrow(() -> new RegistryApiException(40403, "Schema not found"));
    }

    private SchemaStore.Entry version(Context request) {
        List<SchemaStore.Entry> versions = store.versions(subject(request));
        String asked = request.pathParam("version");
        long version = asked.equals("latest") || asked.equals("-1") ? versions.size() : number(asked);
        if (version < 1) {
            throw new RegistryApiException(42202, "A version is a positive number or 'latest'");
        }
        if (version > versions.size()) {
            throw new RegistryApiException(40402, "Version " + version + " not found");
        }
        return versions.get((int) version - 1);
    }

    private Object testAgainstVersion(Context request) {
        Schema old = SchemaStore.parse(version(request).schema());
        return verdict(store.level(subject(request)).objections(schema(request), List.of(old)));
    }

    private Object setLevel(Context request) throws IOException {
        CompatibilityLevel level =
                CompatibilityLevel.parse(body(request).path("compatibility").asText());
        store.setLevel(subject(request), level);
        return Map.of("compatibility", level);
    }

    private static Object verdict(List<String> objections) {
        return Map.of("is_compatible", objections.isEmpty(), "messages", objections);
    }

    private static String subject(Context request) {
        return request.pathParamMap().getOrDefault("subject", SchemaStore.GLOBAL);
    }

    private static long number(String text) {
        return text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
    }

    private static Schema schema(Context request) {
        JsonNode body = body(request);
        if (!body.path("schemaType").asText("AVRO").equals("AVRO")
                || !body.path("references").isEmpty()) {
            throw new RegistryApiException(42201, "This registry takes self-contained Avro schemas only");
        }
        return SchemaStore.parse(body.path("schema").asText());
    }

    /** Requires a JSON media type, which a page of another site cannot make a browser send. */
    private static JsonNode body(Context request) {
        if (!String.valueOf(request.contentType()).matches("(?i)application/([a-z0-9.]+\\+)?json\\b.*")) {
            throw new RegistryApiException(415, "The body must be application/vnd.schemaregistry.v1+json");
        }
        try {
            return JSON.readTree(request.bodyAsBytes());
        } catch (IOException e) {
            throw new RegistryApiException(400, "The body is not JSON");
        }
    }

    private static Handler json(Call call) {
        return request -> reply(request, call.answer(request));
    }

    private static void refuse(Context request, RegistryApiException error) {
        reply(
                request.status(error.status()),
                Map.of("error_code", error.code(), "message", String.valueOf(error.getMessage())));
    }

    private static void reply(Context request, Object body) {
        request.contentType("application/vnd.schemaregistry.v1+json")
                .result(JSON.valueToTree(body).toString().getBytes(UTF_8));
    }

    @Override
    public void close() {
        server.stop();
    }
}
