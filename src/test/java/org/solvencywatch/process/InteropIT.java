package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.registry.RegistryClient;

/** Other people's client and registry: the proof that our serde speaks the Confluent format. */
@EnabledIfSystemProperty(
        named = "interop",
        matches = "true",
        disabledReason = "needs -Pinterop, and Confluent's Python client")
class InteropIT {
    @TempDir
    Path folder;

    @Test
    void confluentsPythonClientFilesWithNoKeysAndReadsTheAlerts() throws Exception {
        try (JarProcess service = new JarProcess(folder, JarProcess.settings(), "run")) {
            service.awaitReady();
            assertPythonRoundTrip(service.address("KAFKA"), "http://" + service.address("REGISTRY"));
        }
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
            RegistryClient client = new RegistryClient(URI.create(url), null, null);
            for (int unknown : List.of(0, 987_654, Integer.MAX_VALUE)) {
                assertThatThrownBy(() -> client.byId(unknown)).isInstanceOf(BadRecordException.class);
            }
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
