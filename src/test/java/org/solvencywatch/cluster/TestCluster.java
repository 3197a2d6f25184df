package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.awaitility.core.ThrowingRunnable;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.wire.registry.RegistryClient;

/**
 * Three brokers, three processors with standby replicas, and two consoles that share a webhook, under a steady load.
 * Every process's log stays in {@code target/cluster/<name>}.
 */
final class TestCluster implements AutoCloseable {
    static final int PARTITIONS = 6;

    /** Broker properties, and {@code SOLVENCY_*} variables as names and values in turn. */
    record Settings(Map<String, String> broker, List<String> service) {
        static final Settings DEFAULTS = new Settings(Map.of(), List.of());

        /** A dead process is noticed sooner, so that more faults fit in the same time. */
        static final Settings IMPATIENT = new Settings(
                Map.of(
                        "broker.session.timeout.ms", "4000",
                        "broker.heartbeat.interval.ms", "500",
                        "group.initial.rebalance.delay.ms", "0",
                        "transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000"),
                List.of("KAFKA_SESSION_TIMEOUT_MS", "6000", "KAFKA_HEARTBEAT_INTERVAL_MS", "500"));

        Settings with(String name, String value) {
            return new Settings(
                    broker,
                    Stream.concat(service.stream(), Stream.of(name, value)).toList());
        }
    }

    final Path folder;
    final ReplicatedKafka kafka;
    final RecordingWebhook webhook = new RecordingWebhook();
    final List<ClusterMember> processors = new ArrayList<>();
    final List<ClusterMember> consoles = new ArrayList<>();
    final List<Path> ingested = new ArrayList<>();
    SteadyLoad load;

    private final Settings settings;
    private final EmbeddedRegistry registry;

    TestCluster(String name, Settings settings) throws IOException {
        this.settings = settings;
        folder = Path.of("target", "cluster", name).toAbsolutePath();
        Utils.delete(folder.toFile());
        registry = new EmbeddedRegistry(Files.createDirectories(folder).resolve("schemas.json"), 0);
        kafka = new ReplicatedKafka(folder, settings.broker());
    }

    void start() throws Exception {
        start(JarProcess.jar(JarProcess.BRIEF));
    }

    /** Returns when alerts flow and every processor has its share. {@code launch} starts a processor. */
    void start(List<String> launch) throws Exception {
        await(kafka::isInSync);
        for (int i = 0; i < 3; i++) {
            processors.add(member("processor" + i, launch, "run", "--no-console"));
        }
        processors.forEach(each -> each.process().awaitReady());
        Path notify = Files.writeString(
                folder.resolve("notify.yml"),
                "destinations: {risk: " + webhook.destination() + "}\nsubscriptions: [{to: risk, wait: 1s}]");
        for (int i = 0; i < 2; i++) {
            consoles.add(
                    member("console" + i, JarProcess.jar(JarProcess.BRIEF), "console", "--notify", notify.toString()));
        }
        consoles.forEach(each -> each.process().awaitReady());
        load = new SteadyLoad(
                kafka.address(), new RegistryClient(registry.url()), Integer.getInteger("cluster.rate", 25));
        awaitWhole();
        awaitAlerts();
    }

    private ClusterMember member(String name, List<String> launch, String... args) throws IOException {
        Map<String, String> variables = JarProcess.settings(Stream.concat(
                        Stream.of(
                                "BOOTSTRAP_SERVERS",
                                kafka.address(),
                                "REGISTRY_URL",
                                registry.url().toString(),
                                "HTTP_PORT",
                                "" + StablePorts.next(),
                                "DATA_DIR",
                                ClusterMember.DISK,
                                "PARTITIONS",
                                "" + PARTITIONS,
                                "OVERDUE_WAIT",
                                "1000000",
                                "KAFKA_NUM_STANDBY_REPLICAS",
                                "1"),
                        settings.service().stream())
                .toArray(String[]::new));
        return new ClusterMember(folder.resolve(name), variables, launch, args);
    }

    /** Sends a file of filings besides the load. */
    void ingest(Path file) {
        CommandResult result = consoles.get(0).process().command("ingest", file);
        assertThat(result.code()).as(result.err()).isZero();
        ingested.add(file);
    }

    List<ClusterMember> members() {
        return Stream.of(kafka.brokers(), processors, consoles)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the longest that an alert was delayed, from the start of the fault until alerts flow again after it. */
    Duration pauseDuring(String fault, ThrowingRunnable action) throws Throwable {
        int from = load.delays().firstUnanswered();
        action.run();
        List<Duration> delays = load.delays().between(from, awaitAlerts());
        Duration pause = delays.get(delays.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "%tT %s: alerts paused for %.1f s%n",
                LocalTime.now(ZoneOffset.UTC),
                fault,
                pause.toMillis() / 1000.0);
        return pause;
    }

    /** Waits for the alerts of enough new probes to reach every partition, and returns the number after the last. */
    int awaitAlerts() throws Exception {
        int until = load.delays().sent() + 2 * PARTITIONS;
        await(() -> load.delays().firstUnanswered() >= until);
        return until;
    }

    /** Waits until every replica is in sync, and every process is ready and has work. */
    void awaitWhole() throws Exception {
        await(kafka::isInSync);
        Stream.concat(processors.stream(), consoles.stream())
                .forEach(each -> each.process().awaitReady());
        for (ClusterMember processor : processors) {
            await(() -> processor.process().metric("solvency_rules_partitions") > 0);
        }
    }

    /** Fails at once if a process exits by itself. */
    void await(Callable<Boolean> condition) throws Exception {
        for (long began = System.nanoTime(); !condition.call(); Thread.sleep(200)) {
            for (ClusterMember member : members()) {
                member.assertHasNotExited();
            }
            assertThat(Duration.ofNanos(System.nanoTime() - began))
                    .as("the wait; the logs are in %s", folder)
                    .isLessThan(JarProcess.PATIENCE);
        }
    }

    @Override
    public void close() {
        if (load != null) {
            load.close();
        }
        Stream.concat(processors.stream(), consoles.stream()).forEach(ClusterMember::close);
        kafka.close();
        registry.close();
        webhook.close();
    }
}
