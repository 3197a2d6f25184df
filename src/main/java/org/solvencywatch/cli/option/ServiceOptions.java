package org.solvencywatch.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.service.ServiceConfig;
import org.solvencywatch.stream.InstanceConfig;
import org.solvencywatch.stream.processor.ProcessingOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that start the service. */
public final class ServiceOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description =
                    "Where state, and the embedded broker's data, are kept. Default: ./solvency-data; for the demo, a folder that is removed at the end.")
    public @Nullable Path dataDir;

    @Option(
            names = "--no-console",
            description = "Leaves out the read model, the console and the API: for a processor behind 'console'.")
    public boolean noConsole;

    @Mixin
    HttpOptions http;

    @Mixin
    PartitionsOption partitions;

    @Option(
            names = "--state-memory",
            paramLabel = "MB",
            description = "Memory outside the heap for all state stores together.")
    int stateMemory = InstanceConfig.DEFAULT_STATE_MB;

    @Option(
            names = "--overdue-wait",
            paramLabel = "SECONDS",
            description = "How long there must have been no backlog before a report is called overdue.")
    public int overdueWait = 20;

    @Mixin
    RulesOption rules;

    @Mixin
    NotifyOption notify;

    @Mixin
    LanguageOption lang;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    /** Checks every flag, before anything is started or written. */
    public ServiceConfig config(CommandContext context) throws IOException {
        var processing = new ProcessingOptions(rules.load(), lang.language, Duration.ofSeconds(overdueWait));
        check(context);
        http.port = http.port == 0 ? unusedPort() : http.port;
        kafka.port = kafka.port == 0 ? unusedPort() : kafka.port;
        registry.port = registry.port == 0 ? unusedPort() : registry.port;
        var config = new ServiceConfig(
                kafka.cluster(context),
                registry.client(context),
                kafka.bootstrapServers == null ? kafka.port : null,
                registry.url == null ? registry.port : null,
                http.config(lang.language),
                !noConsole,
                processing,
                partitions.checked(),
                (long) stateMemory << 20,
                notify.load(context, lang.language));
        requireDistinct(config.brokerPort(), http.port, "--kafka-port");
        requireDistinct(config.registryPort(), http.port, "--registry-port");
        requireDistinct(config.registryPort(), config.brokerPort(), "--registry-port");
        return config;
    }

    private void check(CommandContext context) {
        http.check(context);
        if (stateMemory < 16) {
            throw new UsageException("state-memory: " + stateMemory + " is less than 16 MB");
        }
        if (overdueWait < 1) {
            throw new UsageException("overdue-wait: " + overdueWait + " is less than 1 second");
        }
        // The embedded registry's ids would mean nothing to the cluster's other clients.
        if (kafka.bootstrapServers != null && registry.url == null) {
            throw new UsageException(
                    "bootstrap-servers needs registry-url: the embedded registry serves the embedded broker only");
        }
    }

    private int unusedPort() throws IOException {
        int port = LoopbackPorts.freePort(0);
        return List.of(http.port, kafka.port, registry.port).contains(port) ? unusedPort() : port;
    }

    private static void requireDistinct(@Nullable Integer port, @Nullable Integer other, String flag) {
        if (port != null && port.equals(other)) {
            throw new UsageException("port " + port + " is given twice; choose another with " + flag);
        }
    }
}
