package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;

/** Runs Kafka with the settings and the start script of docker-compose.yml. KafkaNode stands in for the image's command. */
class ComposeKafkaTrial {
    private final Map<String, String> environment = new HashMap<>();
    private final String address = "127.0.0.1:" + StablePorts.next();

    @TempDir
    Path folder;

    private Process kafka;

    @AfterEach
    void kill() {
        kafka.descendants().forEach(ProcessHandle::destroyForcibly);
        kafka.destroyForcibly().onExit().join();
    }

    @Test
    void offsetsAreKeptAndAfterACrashTheBrokerLeadsNothingUntilItsLastRunIsFenced() throws Exception {
        readEnvironment();
        KafkaCluster cluster = new KafkaCluster(address, "solvency", Map.of());
        start(true);
        try (Admin admin = cluster.admin()) {
            new TopicCreator(cluster, admin).ensure(Topic.FILINGS, 1);
            ConfigResource broker = new ConfigResource(ConfigResource.Type.BROKER, "1");
            String minutes = admin.describeConfigs(List.of(broker))
                    .all()
                    .get()
                    .get(broker)
                    .get("offsets.retention.minutes")
                    .value();
            assertThat(Long.parseLong(minutes)).isGreaterThan(100L * 365 * 24 * 60);
        }
        kill();
        assertThat(firstRole(start(false))).as("without the script").contains("leaders");
        kill();
        assertThat(firstRole(start(true))).contains("followers");
        kafka.destroy();
        kafka.waitFor();
        String afterCleanStop = start(true);
        assertThat(afterCleanStop).doesNotContain("controller starts alone");
        assertThat(firstRole(afterCleanStop)).contains("followers");
    }

    private static String firstRole(String log) {
        return log.lines()
                .filter(line -> line.contains("partition(s) to local"))
                .findFirst()
                .orElseThrow();
    }

    /** With every listener on loopback, and the disk in the test's folder. */
    private void readEnvironment() throws IOException {
        Object compose = new Load(LoadSettings.builder().build())
                .loadFromString(Files.readString(Path.of("docker-compose.yml")));
        Map<?, ?> service = (Map<?, ?>) ((Map<?, ?>) ((Map<?, ?>) compose).get("services")).get("kafka");
        assertThat(service.get("entrypoint").toString()).contains("/start-kafka.sh");
        String inside = "127.0.0.1:" + StablePorts.next();
        String controller = "127.0.0.1:" + StablePorts.next();
        ((Map<?, ?>) service.get("environment"))
                .forEach((name, value) -> environment.put(
                        name.toString(),
                        value.toString()
                                .replaceAll("(?<=//)[\\w.]*:9092", address)
                                .replaceAll("\\w*:19092", inside)
                                .replaceAll("\\w*:19093", controller)));
        environment.put("KAFKA_LOG_DIRS", folder.resolve("data").toString());
    }

    /** Returns its log once the broker serves. */
    private String start(boolean withScript) throws IOException {
        List<String> command = new ArrayList<>();
        if (withScript) {
            command.addAll(List.of(
                    "bash",
                    Path.of("deploy/compose/start-kafka.sh").toAbsolutePath().toString()));
        }
        command.add(JarProcess.JAVA);
        command.addAll(JarProcess.testMain(KafkaNode.class, JarProcess.BRIEF));
        Path log = Files.createTempFile(folder, "kafka", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        kafka = builder.start();
        try (Admin admin = new KafkaCluster(address, "solvency", Map.of()).admin()) {
            await().atMost(JarProcess.PATIENCE)
                    .ignoreExceptions()
                    .failFast(() -> assertThat(kafka.isAlive())
                            .as(Files.readString(log))
                            .isTrue())
                    .until(() -> !admin.describeCluster().nodes().get().isEmpty());
        }
        return Files.readString(log);
    }
}
