package org.solvencywatch.cli;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.stream.Health;
import org.solvencywatch.stream.Pipeline;
import org.solvencywatch.stream.Policy;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Unavailable;

/** The running service: its parts started in order, and stopped in the reverse. */
final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final Duration READINESS_POLL = Duration.ofMillis(50);

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Health health = new Health();
    private final Main main;
    private final ServiceOptions options;
    private final Rules rules;
    private final StopSignal signal;
    private final CompletableFuture<?> ended;

    Service(Main main, ServiceOptions options, StopSignal signal) {
        this.main = main;
        this.options = options;
        this.rules = options.rules.load();
        this.signal = signal;
        this.ended = CompletableFuture.anyOf(signal.requested(), health.failure());
        options.check();
    }

    /** What a running service can be reached through. */
    record Endpoints(Cluster cluster, RegistryClient registry) {}

    /** Returns when the service is ready; null if it was stopped, or failed, first. */
    @Nullable
    Endpoints start(Path dataDir) throws IOException {
        options.chooseOpenPorts();
        Cluster cluster = options.kafka.cluster(main);
        RegistryClient registry = options.registry.client(main.secrets);
        // Before the ports: of a second start on the same folder, that is the more useful thing to say.
        DataFolder folder = keep(new DataFolder(dataDir));
        options.requireFreePorts();
        if (options.kafka.bootstrapServers == null) {
            Logging.librariesToFile(folder.log(), main.secrets);
        } else {
            Logging.showLibraryWarnings();
        }

        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        WebServer web = keep(new WebServer(options.httpPort, meters, health));
        if (options.registry.url == null) {
            keep(new EmbeddedRegistry(folder.schemas(), options.registry.port));
        }
        if (options.kafka.bootstrapServers == null) {
            keep(new EmbeddedBroker(folder.broker(), options.kafka.port));
        }
        Pipeline pipeline = keep(new Pipeline(
                cluster, registry, new Policy(rules, options.words.language, options.overdueWait()), meters, health));
        var unused = signal.requested().thenRun(pipeline::stopWaiting);
        try {
            pipeline.start(folder.state(), folder.instanceId(), options.partitions);
        } catch (Unavailable e) {
            if (!signal.requested().isDone()) {
                throw e;
            }
        }
        while (isRunning()) {
            if (health.problems().isEmpty()) {
                announce(web, cluster, registry, folder);
                return new Endpoints(cluster, registry);
            }
            LockSupport.parkNanos(READINESS_POLL.toNanos());
        }
        return null;
    }

    private void announce(WebServer web, Cluster cluster, RegistryClient registry, DataFolder folder) {
        main.terminal.say(String.join(
                "\n",
                "Solvency Watch is ready. Ctrl-C stops it.",
                "  Metrics   " + web.url() + "/metrics",
                "  Health    " + web.url() + "/health/ready",
                "  Kafka     " + cluster.bootstrapServers() + ", topics " + cluster.prefix() + ".*",
                "  Registry  " + registry.url() + "/subjects",
                "  Data      " + folder.root(),
                "  Rules     " + rules.version()));
    }

    boolean isRunning() {
        return !ended.isDone();
    }

    /** Waits for the end. */
    void await() {
        ended.join();
        if (health.failure().isDone()) {
            throw new Unavailable(health.failure().join());
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
    }

    @Override
    public void close() {
        for (AutoCloseable part = parts.poll(); part != null; part = parts.poll()) {
            try {
                part.close();
            } catch (Exception e) {
                LOG.warn("{} did not stop cleanly", part.getClass().getSimpleName(), e);
            }
        }
    }
}
