package org.solvencywatch.wire.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.testing.TestCertificates;
import org.solvencywatch.testing.Wording;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

class RegistryClientTest {
    private static final String SCHEMA = "{\"schema\":\"\\\"string\\\"\"}";

    private final Map<String, String> bodies = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private volatile String otherwise = SCHEMA;
    private HttpServer server;

    private URI serve(HttpServer created) throws IOException {
        server = created;
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            requests.add(path + " " + exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody()
                    .write(bodies.getOrDefault(path, otherwise).getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        return URI.create((server instanceof HttpsServer ? "https" : "http") + "://localhost:"
                + server.getAddress().getPort() + "/base/");
    }

    private RegistryClient client() throws IOException {
        return new RegistryClient(serve(HttpServer.create()));
    }

    private static Schema find(RegistryClient client, int id) throws BadRecordException {
        return client.lookup(topic -> "s").find(Topic.FILINGS, new SchemaId.Numeric(id));
    }

    private static RegistryClient signedIn(URI url, SSLContext tls) {
        var endpoint = new RegistryConnection.Endpoint(url, RegistryLogin.basic("risk:secret"));
        return new RegistryClient(new RegistryConnection(List.of(endpoint), Map.of(), tls), null);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "500|{}",
                "503|<html>",
                "429|{}",
                "401|{}",
                "403|{}",
                "404|<html>",
                "404|{\"error_code\":404}",
                "200|<html>"
            })
    void anythingButADefiniteNoIsTheRegistrysFaultNotTheRecords(int answer, String body) throws IOException {
        status = answer;
        otherwise = body;
        RegistryClient client = client();
        assertThatThrownBy(() -> find(client, 7))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("answered " + answer);
    }

    @Test
    void aSchemaIsRememberedButItsAbsenceIsNot() throws Exception {
        RegistryClient client = client();
        status = 404;
        bodies.put("/base/schemas/ids/7", "{\"error_code\":40403}");
        assertThatThrownBy(() -> find(client, 7))
                .isInstanceOfSatisfying(BadRecordException.class, error -> Wording.assertUkrainian(error.text()))
                .hasMessageContaining("no schema with id 7");
        status = 200;
        bodies.clear();
        assertThat(find(client, 7).getType()).isEqualTo(Schema.Type.STRING);
        server.stop(0);
        assertThat(find(client, 7).getType()).isEqualTo(Schema.Type.STRING);
        assertThatThrownBy(() -> find(client, 8))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("no answer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'schemaType':'PROTOBUF','schema':'message A {}'}",
                "{'schema':'{'}",
                "{'schema':'\\'Missing\\''}",
                "{'schema':'7'}"
            })
    void aSchemaThatIsNotAvroRefusesTheRecord(String body) throws IOException {
        bodies.put("/base/schemas/ids/7", body.replace('\'', '"'));
        RegistryClient client = client();
        assertThatThrownBy(() -> find(client, 7))
                .isInstanceOfSatisfying(BadRecordException.class, error -> Wording.assertUkrainian(error.text()))
                .hasMessageContaining("Avro");
    }

    @Test
    void referencesAreFollowed() throws Exception {
        bodies.put(
                "/base/schemas/ids/7",
                "{'schema':'[\\'null\\',\\'Part\\']','references':[{'subject':'part','version':2}]}"
                        .replace('\'', '"'));
        bodies.put(
                "/base/subjects/part/versions/2",
                "{'schema':'{\\'type\\':\\'fixed\\',\\'name\\':\\'Part\\',\\'size\\':3}'}".replace('\'', '"'));
        assertThat(find(client(), 7).getTypes().get(1).getFixedSize()).isEqualTo(3);
    }

    @Test
    void basicAuthenticationOverMutualTls(@TempDir Path folder) throws Exception {
        TestCertificates certificates = TestCertificates.in(folder);
        SSLContext mutual =
                SslContextFactory.context(certificates.pem(), null, certificates.keystore(), TestCertificates.PASSWORD);
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(mutual) {
            @Override
            public void configure(HttpsParameters parameters) {
                SSLParameters ssl = mutual.getDefaultSSLParameters();
                ssl.setNeedClientAuth(true);
                parameters.setSSLParameters(ssl);
            }
        });
        URI url = serve(https);

        assertThatThrownBy(() -> find(signedIn(url, null), 1))
                .isInstanceOf(UnavailableException.class)
                .hasMessageNotContaining("secret");
        assertThat(find(signedIn(url, mutual), 1).getType()).isEqualTo(Schema.Type.STRING);
        assertThat(requests).containsExactly("/base/schemas/ids/1 Basic cmlzazpzZWNyZXQ=");
    }

    @Test
    void aRefusalToRegisterGivesTheRegistrysReason() throws IOException {
        status = 409;
        bodies.put("/base/subjects/s", "{\"message\":\"incompatible\\nwith version 1\"}");
        RegistryClient client = client();

        assertThatThrownBy(() -> client.register("s", Schema.create(Schema.Type.INT)))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContainingAll(
                        "answered 409 to registering s: incompatible with version 1", "compatibility to NONE");
    }

    @Test
    void referencesInACircleAreFetchedOnce() throws Exception {
        String circle = "{'schema':'\\'string\\'','references':[{'subject':'self','version':1}]}".replace('\'', '"');
        bodies.put("/base/schemas/ids/7", circle);
        bodies.put("/base/subjects/self/versions/1", circle);

        assertThat(find(client(), 7).getType()).isEqualTo(Schema.Type.STRING);
        assertThat(requests).hasSize(2);
    }
}
