package org.solvencywatch.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One KRaft node, both broker and controller, that keeps its log in a folder. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedBroker.class);
    private static final int NODE = 1;
    private static final Duration FENCING_TIMEOUT = Duration.ofSeconds(15);

    private final KafkaRaftServer server;
    private final int port;

    public EmbeddedBroker(Path folder, int port) throws IOException {
        this(folder, port, Map.of());
    }

    /** The overrides are broker properties. */
    public EmbeddedBroker(Path folder, int port, Map<String, String> overrides) throws IOException {
        this.port = port;
        String logs = Files.createDirectories(folder).toAbsolutePath().toString();
        if (logs.contains(",")) {
            throw new IOException("Kafka cannot keep its data under a path with a comma: " + logs);
        }
        boolean isNew = !Files.exists(folder.resolve("meta.properties"));
        if (isNew) {
            format(logs);
        }
        Properties properties = properties(logs, port);
        properties.putAll(settingsFor(System.getProperty("os.name", "")));
        properties.putAll(overrides);
        server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
        if (!isNew) {
            awaitOldBrokerFenced(server);
        }
        server.startup();
    }

    /** Windows cannot rename a mapped file, so compaction and retention stop the broker there (KAFKA-1194). */
    static Map<String, String> settingsFor(String operatingSystem) {
        if (!operatingSystem.startsWith("Windows")) {
            return Map.of();
        }
        LOG.warn("Kafka does not support Windows. The embedded broker frees no disk here, and is only for a trial;"
                + " use WSL 2 or a cluster for real work");
        return Map.of(
                "log.cleaner.enable", "false",
                // The retention task would otherwise run once, whatever its interval.
                "log.initial.task.delay.ms", Long.toString(Long.MAX_VALUE),
                "metadata.max.retention.bytes", "-1",
                "metadata.max.retention.ms", "-1");
    }

    public String bootstrapServers() {
        return LoopbackPorts.HOST + ":" + port;
    }

    /**
     * Starts the controller alone, and waits until it has fenced the broker's previous run. A broker that starts sooner
     * acts as leader, resumes a commit that a kill cut short, then loses the lead and drops the commit markers, so the
     * transaction hangs. Reflection is needed because Kafka cannot start the two apart.
     */
    private static void awaitOldBrokerFenced(KafkaRaftServer server) {
        ControllerServer controller;
        try {
            java.lang.reflect.Field field = KafkaRaftServer.class.getDeclaredField("controller");
            field.setAccessible(true);
            controller = (ControllerServer) ((scala.Option<?>) field.get(server)).get();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Kafka keeps its controller elsewhere", e);
        }
        controller.startup();
        // A run that was killed before it registered has left nothing to fence.
        for (long began = System.nanoTime(); System.nanoTime() - began < FENCING_TIMEOUT.toNanos(); ) {
            var former = controller.metadataCache().currentImage().cluster().broker(NODE);
            if (former != null && former.fenced()) {
                return;
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    private static void format(String logs) throws IOException {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setDirectories(List.of(logs))
                    .setMetadataLogDirectory(logs)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IOException("cannot format " + logs + " for Kafka: " + e.getMessage(), e);
        }
    }

    private static Properties properties(String logs, int port) throws IOException {
        // The quorum is static, so the controller's port is not stored and can differ at each start.
        String controller = LoopbackPorts.HOST + ":" + LoopbackPorts.freePort(0);
        Properties broker = new Properties();
        broker.put("process.roles", "broker,controller");
        broker.put("node.id", Integer.toString(NODE));
        broker.put("log.dirs", logs);
        broker.put("listeners", "CLIENT://" + LoopbackPorts.HOST + ":" + port + ",CONTROLLER://" + controller);
        broker.put("listener.security.protocol.map", "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT");
        broker.put("inter.broker.listener.name", "CLIENT");
        broker.put("controller.listener.names", "CONTROLLER");
        broker.put("controller.quorum.voters", NODE + "@" + controller);
        // A producer that comes early must not create the filings topic with a week's retention.
        broker.put("auto.create.topics.enable", "false");

        broker.put("offsets.topic.replication.factor", "1");
        broker.put("offsets.topic.num.partitions", "1");
        broker.put("transaction.state.log.replication.factor", "1");
        broker.put("transaction.state.log.min.isr", "1");
        broker.put("transaction.state.log.num.partitions", "1");
        // Both are read whole at each start and grow with every commit; only closed segments are compacted.
        broker.put("offsets.topic.segment.bytes", "8388608");
        broker.put("transaction.state.log.segment.bytes", "8388608");
        // The service may be off for months, and must not take its filings from the start when it comes back.
        broker.put("offsets.retention.minutes", Integer.toString(Integer.MAX_VALUE));

        // There are no peers to wait for, after a hard stop or otherwise.
        broker.put("group.initial.rebalance.delay.ms", "0");
        broker.put("controlled.shutdown.enable", "false");
        broker.put("broker.session.timeout.ms", "2000");
        broker.put("broker.heartbeat.interval.ms", "500");
        // A transaction that starts while the last one's markers are being written waits this long to try again.
        broker.put("add.partitions.to.txn.retry.backoff.ms", "3");
        broker.put("log.cleaner.dedupe.buffer.size", "33554432");
        return broker;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
