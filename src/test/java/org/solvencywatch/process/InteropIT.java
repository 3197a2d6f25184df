package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaId;

/** Other people's client and registry: the proof that our serde speaks the Confluent format. */
@EnabledIfSystemProperty(
        named = "interop",
        matches = "true",
        disabledReason = "needs -Pinterop, and Confluent's Python client")
class InteropIT {
    @TempDir
    Path folder;

    @Test
    void confluentsClientsFileWithNoKeysAndReadTheAlerts() throws Exception {
        try (JarProcess service = new JarProcess(folder, JarProcess.settings(), "run")) {
            service.awaitReady();
            assertPythonRoundTrip(service.address("KAFKA"), "http://" + service.address("REGISTRY"));
            assertDecimalsUnderAGuidHeader(service);
        }
    }

    /** By Confluent's JavaScript serializer, which is new enough to put a GUID in a header. */
    private void assertDecimalsUnderAGuidHeader(JarProcess service) throws Exception {
        Process node = new ProcessBuilder(
                        "node", "src/test/node/decimal-filing.js", "http://" + service.address("REGISTRY"))
                .redirectErrorStream(true)
                .start();
        String out = new String(node.getInputStream().readAllBytes(), UTF_8);
        assertThat(node.waitFor()).as(out).isZero();
        JsonNode encoded = TestJson.parse(out);
        assertThat(encoded.get("refusal").asText()).contains("/config/solvency.filings-value");
        var record = new ProducerRecord<byte[], byte[]>(
                "solvency.filings", encoded.get("value").binaryValue());
        for (var header : encoded.get("headers").properties()) {
            record.headers().add(header.getKey(), header.getValue().binaryValue());
        }
        assertThat(record.headers()).singleElement().matches(header -> header.value().length == 17);
        try (var producer = service.cluster(Map.of()).producer()) {
            producer.send(record).get();
        }
        service.eventually(
                () -> assertThat(TestJson.fields(service.tail("assessments"), "company_id", "pp", "liabilities"))
                        .contains("decimal -90.001 100.002"));
    }

    @Test
    void theServiceWorksAgainstApicuriosRegistry() throws Exception {
        int port = LoopbackPorts.freePort(0);
        String url = "http://127.0.0.1:" + port + "/apis/ccompat/v6";
        Path runner;
        try (Stream<Path> files = Files.walk(Path.of("target/apicurio"))) {
            runner = files.filter(file -> file.toString().endsWith("-runner.jar"))
                    .findFirst()
                    .orElseThrow();
        }
        Process apicurio = new ProcessBuilder(
                        JarProcess.JAVA,
                        "-Dquarkus.http.host=127.0.0.1",
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        runner.toString())
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target/apicurio.log").toFile())
                .start();
        // Started together: the service waits for its registry.
        try (JarProcess service = new JarProcess(folder, JarProcess.settings("REGISTRY_URL", url), "run")) {
            service.awaitReady();
            assertPythonRoundTrip(service.address("KAFKA"), url);
            service.ingestAndMatchOffline(DemoFilingsFile.write(folder));
            RegistryClient client = new RegistryClient(URI.create(url));
            for (int unknown : List.of(0, 987_654, Integer.MAX_VALUE)) {
                assertThatThrownBy(() -> client.lookup(topic -> "solvency.filings-value")
                                .find(Topic.FILINGS, new SchemaId.Numeric(unknown)))
                        .isInstanceOf(BadRecordException.class);
            }
            // It has no route for GUIDs, which must not be taken for an outage.
            assertThatThrownBy(() -> client.lookup(topic -> "solvency.filings-value")
                            .find(Topic.FILINGS, new SchemaId.Guid(new UUID(1, 2))))
                    .isInstanceOf(BadRecordException.class);
        } finally {
            apicurio.destroyForcibly().waitFor();
        }
    }

    private void assertPythonRoundTrip(String broker, String registry) throws Exception {
        Path errors = folder.resolve("python.txt");
        Process python = new ProcessBuilder(
                        System.getProperty("python", "/usr/bin/python3"),
                        "src/test/python/file_and_read_alerts.py",
                        broker,
                        registry)
                .redirectError(errors.toFile())
                .start();
        String out = new String(python.getInputStream().readAllBytes(), UTF_8);
        assertThat(python.waitFor()).as(Files.readString(errors)).isZero();
        List<JsonNode> alerts = TestJson.lines(out);
        assertThat(TestJson.fields(alerts, "company_name", "period", "kind", "level", "pp", "kp"))
                .hasSize(20)
                .containsOnly("ТОВ «Пітон» 2025Q2 RAISED CRITICAL -90.0 1.05");
        assertThat(TestJson.fields(alerts, "company_id")).doesNotHaveDuplicates();
    }
}
