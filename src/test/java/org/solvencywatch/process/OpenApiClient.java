package org.solvencywatch.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** Calls the API, and holds every reply to the description that the service itself gives. */
final class OpenApiClient {
    private static final String ROOT = "/api/v1";
    private static final String HOME = "urn:solvency:api";

    final ObjectNode description;
    /** Each "method path status" of the description that a reply has been held to. */
    final Set<String> exercised = new TreeSet<>();

    private final JarProcess service;
    private final SchemaRegistry schemas;

    OpenApiClient(JarProcess service) throws Exception {
        this.service = service;
        description =
                (ObjectNode) TestJson.parse(service.get(ROOT + "/openapi.json").body());
        ObjectNode strict = description.deepCopy();
        close("", strict);
        schemas = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(Map.of(HOME, strict.toString())));
    }

    /** The published description lets later releases add fields. Here a field that it does not name is a fault. */
    private static void close(String name, JsonNode node) {
        boolean mixedIn = name.endsWith("Fields") || name.equals("Paging");
        if (node instanceof ObjectNode schema && !mixedIn && (node.has("properties") || node.has("allOf"))) {
            schema.put("unevaluatedProperties", false);
        }
        node.properties().forEach(field -> close(field.getKey(), field.getValue()));
    }

    JsonNode get(String path, int status) throws Exception {
        return check("get", service.get(ROOT + path), status);
    }

    JsonNode post(String body, int status, String... headers) throws Exception {
        return check("post", service.post(ROOT + "/filings", body, headers), status);
    }

    JsonNode send(String method, String path, String body, int status) throws Exception {
        return check(method, service.call(method.toUpperCase(Locale.ROOT), ROOT + path, body), status);
    }

    JsonNode check(String method, HttpResponse<String> reply, int status) {
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
        String path = reply.uri()
                .getPath()
                .substring(ROOT.length())
                .replaceFirst("^/companies/.*", "/companies/{id}")
                .replaceFirst("^/portfolios/[^/]*", "/portfolios/{name}")
                .replaceFirst("^/cases/.*", "/cases/{company}");
        String operation = "/paths/" + path.replace("/", "~1") + "/" + method;
        String key = description.at(operation + "/responses").has("" + status) ? "" + status : "default";
        String response = operation + "/responses/" + key;
        response = description.at(response).path("$ref").asText("#" + response).substring(1);
        exercised.add(method + " " + path + " " + key);
        if (!description.at(response).has("content")) {
            assertThat(reply.body()).isEmpty();
            return TestJson.parse("null");
        }
        String type = reply.headers().firstValue("Content-Type").orElseThrow();
        JsonNode body = TestJson.parse(reply.body());
        assertThat(faults(response + "/content/" + type.replace("/", "~1") + "/schema", body))
                .as(reply.uri().toString())
                .isEmpty();
        return body;
    }

    List<?> faults(String pointer, JsonNode body) {
        assertThat(description.at(pointer).isObject())
                .as(pointer + " is described")
                .isTrue();
        return schemas.getSchema(SchemaLocation.of(HOME + "#" + pointer)).validate(body);
    }
}
