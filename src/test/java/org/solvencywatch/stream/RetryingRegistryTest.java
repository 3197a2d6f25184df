package org.solvencywatch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.stream.metrics.ServiceHealth;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaId;

@Timeout(60)
class RetryingRegistryTest {
    private final ServiceHealth health = new ServiceHealth();
    private int port;
    private RetryingRegistry registry;

    @BeforeEach
    void pointAtAClosedPort() throws IOException {
        port = LoopbackPorts.freePort(0);
        registry = new RetryingRegistry(
                new RegistryClient(URI.create("http://" + LoopbackPorts.HOST + ":" + port)),
                new KafkaCluster("unused:9092", "test", Map.of()),
                health);
    }

    private CompletableFuture<EventWriter> registerAndWait() {
        var writer = CompletableFuture.supplyAsync(() -> registry.writer(Topic.ALERTS));
        await().untilAsserted(
                        () -> assertThat(health.problems()).anyMatch(problem -> problem.contains("schema registry")));
        assertThat(writer).isNotDone();
        return writer;
    }

    @Test
    void aCallWaitsForTheRegistryAndThenClearsItsProblem(@TempDir Path folder) throws Exception {
        var writer = registerAndWait();

        try (var unused = new EmbeddedRegistry(folder.resolve("schemas.json"), port)) {
            assertThat(registry.find(
                            Topic.ALERTS, new SchemaId.Numeric(writer.get().schemaId())))
                    .isEqualTo(Topic.ALERTS.schema());
            assertThat(health.problems()).noneMatch(problem -> problem.contains("schema registry"));
            assertThatThrownBy(() -> registry.find(Topic.ALERTS, new SchemaId.Numeric(99)))
                    .as("a definite no is not retried")
                    .isInstanceOf(BadRecordException.class);
        }
    }

    @Test
    void stoppingEndsTheWait() {
        var writer = registerAndWait();
        registry.stop();

        assertThatThrownBy(writer::get).hasCauseInstanceOf(UnavailableException.class);
    }
}
