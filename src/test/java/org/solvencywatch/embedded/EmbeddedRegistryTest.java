package org.solvencywatch.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaId;

class EmbeddedRegistryTest {
    private static final Schema FIRST = AvroValues.schema("{'name':'a','type':'int'}");
    private static final Schema COMPATIBLE =
            AvroValues.schema("{'name':'a','type':'int'},{'name':'b','type':'int','default':0}");
    private static final Schema INCOMPATIBLE = AvroValues.schema("{'name':'c','type':'int'}");

    private final HttpClient http = HttpClient.newHttpClient();
    private Path file;
    private EmbeddedRegistry registry;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        file = folder.resolve("schemas.json");
        registry = new EmbeddedRegistry(file, 0);
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    private String call(String method, String path, String body, String type) throws Exception {
        HttpResponse<String> reply = http.send(
                HttpRequest.newBuilder(registry.url().resolve(path))
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        JsonNode json = TestJson.parse(reply.body());
        return reply.statusCode() == 200
                ? json.toString().replace('"', '\'')
                : reply.statusCode() + " " + json.get("error_code");
    }

    private String call(String method, String path, String body) throws Exception {
        return call(method, path, body, "application/vnd.schemaregistry.v1+json");
    }

    private String post(String path, Schema schema) throws Exception {
        return call(
                "POST",
                path,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("schema", schema.toString())
                        .toString());
    }

    private String get(String path) throws Exception {
        return call("GET", path, "");
    }

    private JsonNode register(String subject, Schema schema) throws Exception {
        return TestJson.parse(post("/subjects/" + subject + "/versions", schema).replace('\'', '"'));
    }

    @Test
    void idsVersionsAndLevelsSurviveARestart() throws Exception {
        assertThat(register("s", FIRST).get("id").intValue()).isEqualTo(1);
        assertThat(register("s", COMPATIBLE).get("id").intValue()).isEqualTo(2);
        assertThat(call("PUT", "/config/t", "{\"compatibility\":\"FULL\"}")).isEqualTo("{'compatibility':'FULL'}");
        registry.close();
        registry = new EmbeddedRegistry(file, 0);

        assertThat(register("s", FIRST).get("id").intValue()).isEqualTo(1);
        assertThat(register("t", COMPATIBLE).get("id").intValue()).isEqualTo(2);
        assertThat(get("/subjects")).isEqualTo("['s','t']");
        assertThat(get("/subjects/s/versions")).isEqualTo("[1,2]");
        assertThat(get("/subjects/s/versions/latest")).contains("'version':2,'id':2");
        assertThat(post("/subjects/s", FIRST)).contains("'subject':'s','version':1,'id':1");
        assertThat(get("/config") + get("/config/t"))
                .isEqualTo("{'compatibilityLevel':'BACKWARD'}{'compatibilityLevel':'FULL'}");
        assertThat(new RegistryClient(registry.url()).lookup(topic -> "s").find(Topic.FILINGS, new SchemaId.Numeric(2)))
                .isEqualTo(COMPATIBLE);
    }

    @Test
    void anIncompatibleVersionIsRefusedUnlessTheLevelAllowsIt() throws Exception {
        post("/subjects/s/versions", FIRST);
        assertThat(post("/compatibility/subjects/s/versions/latest", COMPATIBLE))
                .contains("'is_compatible':true");
        assertThat(post("/compatibility/subjects/s/versions", INCOMPATIBLE)).contains("'is_compatible':false");
        assertThat(post("/subjects/s/versions", INCOMPATIBLE)).isEqualTo("409 409");
        call("PUT", "/config", "{\"compatibility\":\"NONE\"}");
        assertThat(register("s", INCOMPATIBLE).get("id").intValue()).isEqualTo(2);
    }

    @Test
    void aRefusalOfAProducersSchemaSaysWhatToDo() {
        RegistryClient client = new RegistryClient(registry.url());
        client.register("s", FIRST);
        assertThatThrownBy(() -> client.register("s", INCOMPATIBLE))
                .hasMessageContainingAll("409", "PUT {\"compatibility\": \"NONE\"} to /config/s", "decimal");
    }

    @Test
    void aGuidNamesTheSameSchemaAfterARestart() throws Exception {
        String guid = register("s", FIRST).get("guid").asText();
        registry.close();
        registry = new EmbeddedRegistry(file, 0);
        assertThat(post("/subjects/s", FIRST)).contains(guid);
        assertThat(new RegistryClient(registry.url())
                        .lookup(topic -> "t")
                        .find(Topic.FILINGS, new SchemaId.Guid(UUID.fromString(guid))))
                .isEqualTo(FIRST);
        assertThat(get("/schemas/guids/" + new UUID(1, 2))).isEqualTo("404 40403");
    }

    @Test
    void errorsHaveConfluentsCodes() throws Exception {
        post("/subjects/s/versions", FIRST);
        assertThat(get("/schemas/ids/2")).isEqualTo("404 40403");
        assertThat(get("/schemas/ids/x")).isEqualTo("404 40403");
        assertThat(post("/subjects/s", COMPATIBLE)).isEqualTo("404 40403");
        assertThat(get("/subjects/t/versions")).isEqualTo("404 40401");
        assertThat(get("/subjects/s/versions/2")).isEqualTo("404 40402");
        assertThat(get("/subjects/s/versions/x")).isEqualTo("422 42202");
        assertThat(call("POST", "/subjects/s/versions", "{\"schema\":\"{\"}")).isEqualTo("422 42201");
        assertThat(call("PUT", "/config", "{\"compatibility\":\"x\"}")).isEqualTo("422 42203");
        assertThat(call("POST", "/subjects/s/versions", "{}", "text/plain")).isEqualTo("415 415");
        assertThat(call("DELETE", "/subjects/s", "")).isEqualTo("404 404");
        assertThat(get("/mode")).isEqualTo("404 404");
    }

    @Test
    void aDamagedFileStopsTheStartRatherThanGiveOutIdsAgain() throws IOException {
        Files.writeString(file, "{\"format\":1,");
        assertThatThrownBy(() -> new EmbeddedRegistry(file, 0)).hasMessageContaining("schemas.json is damaged");
    }
}
