package org.solvencywatch.cluster;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.slf4j.LoggerFactory;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.LogConfigurer;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.testing.JarProcess;

/** Kafka's own server, set up from {@code KAFKA_*} variables as its Docker image is. It formats an empty disk. */
public final class KafkaNode {
    private static final String PREFIX = "KAFKA_";

    private KafkaNode() {}

    /** Starts a node that is both broker and controller. The settings are broker properties. */
    public static ClusterMember start(Path folder, List<String> javaFlags, Map<String, String> settings)
            throws IOException {
        Map<String, String> all = new HashMap<>(Map.of(
                "process.roles", "broker,controller",
                "controller.listener.names", "CONTROLLER",
                "log.dirs", folder.resolve(ClusterMember.DISK).toAbsolutePath().toString(),
                "auto.create.topics.enable", "false",
                // Fewer than the default 50 of each, which two cores would spend their time on.
                "offsets.topic.num.partitions", "3",
                "transaction.state.log.num.partitions", "3",
                "log.cleaner.dedupe.buffer.size", "16777216"));
        all.putAll(settings);
        Map<String, String> variables = new HashMap<>();
        all.forEach((key, value) ->
                variables.put(PREFIX + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return new ClusterMember(folder, variables, JarProcess.testMain(KafkaNode.class, javaFlags));
    }

    public static void main(String[] args) throws Exception {
        LogConfigurer.toTerminal(Terminal.system(), org.slf4j.event.Level.WARN, new SecretMasker());
        for (String logger : List.of("state.change.logger", "kafka.server.KafkaRaftServer", "kafka.coordinator")) {
            ((Logger) LoggerFactory.getLogger(logger)).setLevel(Level.INFO);
        }
        Properties settings = new Properties();
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                settings.put(
                        name.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        String disk = settings.getProperty("log.dirs");
        if (!Files.exists(Path.of(disk, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId("c29sdmVuY3ktdGVzdHMtMQ")
                    .setDirectories(List.of(disk))
                    .setMetadataLogDirectory(disk)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        try (Writer file = Files.newBufferedWriter(Path.of("server.properties"))) {
            settings.store(file, null);
        }
        kafka.Kafka.main(new String[] {"server.properties"});
    }
}
