package org.solvencywatch.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.stream.Instance;
import org.solvencywatch.wire.TopicSetup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that start the service. */
final class ServiceOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description =
                    "Where state, and the embedded broker's data, are kept. Default: ./solvency-data; for the demo, a folder that is removed at the end.")
    @Nullable
    Path dataDir;

    @Option(
            names = "--no-console",
            description = "Leaves out the read model, the console and the API: for a processor behind 'console'.")
    boolean noConsole;

    @Mixin
    HttpOptions http;

    @Option(names = "--partitions", paramLabel = "N", description = "For the topics that have to be created.")
    int partitions = TopicSetup.DEFAULT_PARTITIONS;

    @Option(
            names = "--state-memory",
            paramLabel = "MB",
            description = "Memory outside the heap for all state stores together.")
    int stateMemory = Instance.DEFAULT_STATE_MB;

    @Option(
            names = "--overdue-wait",
            paramLabel = "SECONDS",
            description = "How long there must have been no backlog before a report is called overdue.")
    int overdueWait = 20;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption words;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    /** Refuses a wrong call before anything is started or written. */
    void check(Main main) {
        http.check(main);
        if (partitions < 1 || partitions > 1000) {
            throw new WrongCall("partitions: " + partitions + " is outside 1 to 1000");
        }
        if (stateMemory < 16) {
            throw new WrongCall("state-memory: " + stateMemory + " is less than 16 MB");
        }
        if (overdueWait < 1) {
            throw new WrongCall("overdue-wait: " + overdueWait + " is less than 1 second");
        }
        // The embedded registry's ids would mean nothing to the cluster's other clients.
        if (kafka.bootstrapServers != null && registry.url == null) {
            throw new WrongCall(
                    "bootstrap-servers needs registry-url: the embedded registry serves the embedded broker only");
        }
    }

    Duration overdueWait() {
        return Duration.ofSeconds(overdueWait);
    }

    /** Replaces each port given as 0 with a free one. */
    void chooseOpenPorts() throws IOException {
        http.port = http.port == 0 ? unusedPort() : http.port;
        kafka.port = kafka.port == 0 ? unusedPort() : kafka.port;
        registry.port = registry.port == 0 ? unusedPort() : registry.port;
    }

    private int unusedPort() throws IOException {
        int port = Loopback.freePort(0);
        return List.of(http.port, kafka.port, registry.port).contains(port) ? unusedPort() : port;
    }

    void requireFreePorts() throws IOException {
        Set<Integer> claimed = new HashSet<>();
        claim(http.address(), http.port, "--http-port", claimed);
        if (kafka.bootstrapServers == null) {
            claim(Loopback.ADDRESS, kafka.port, "--kafka-port", claimed);
        }
        if (registry.url == null) {
            claim(Loopback.ADDRESS, registry.port, "--registry-port", claimed);
        }
    }

    private static void claim(InetAddress host, int port, String flag, Set<Integer> claimed) throws IOException {
        if (!claimed.add(port)) {
            throw new WrongCall("port " + port + " is given twice; choose another with " + flag);
        }
        Port.requireFree(host, port, flag);
    }
}
