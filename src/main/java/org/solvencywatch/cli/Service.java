package org.solvencywatch.cli;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.stream.Health;
import org.solvencywatch.stream.Instance;
import org.solvencywatch.stream.Pipeline;
import org.solvencywatch.stream.Policy;
import org.solvencywatch.view.View;
import org.solvencywatch.web.Uploads;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Unavailable;

/** The running service: its parts started in order, and stopped in the reverse. */
final class Service implements AutoCloseable {

    private static final Duration READINESS_POLL = Duration.ofMillis(50);

    private static final Duration SLOW_START = Duration.ofSeconds(20);

    private final Parts parts = new Parts();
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
        options.check(main);
    }

    /** What a running service can be reached through. */
    record Endpoints(Cluster cluster, RegistryClient registry, String url) {}

    /** Returns when the service is ready; null if it was stopped, or failed, first. */
    @Nullable
    Endpoints start(Path dataDir) throws IOException {
        options.chooseOpenPorts();
        Cluster cluster = options.kafka.cluster(main);
        RegistryClient registry = options.registry.client(main.secrets);
        // Before the ports: of a second start on the same folder, that is the more useful thing to say.
        DataFolder folder = parts.keep(new DataFolder(dataDir));
        ViewFolder viewFolder = options.noConsole ? null : parts.keep(new ViewFolder(dataDir));
        options.requireFreePorts();
        if (options.kafka.bootstrapServers == null) {
            Logging.librariesToFile(folder.log(), main.secrets);
        } else {
            Logging.showLibraryWarnings();
        }

        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        View view =
                viewFolder == null ? null : parts.keep(new View(viewFolder.file(), cluster, registry, rules, meters));
        Uploads uploads =
                parts.keep(new Uploads(() -> new FilingPublisher(cluster, registry), options.http.uploadLimit));
        WebServer.Probes probes = new WebServer.Probes(
                () -> Stream.ofNullable(health.failure().getNow(null)).toList(),
                () -> Stream.concat(
                                health.problems().stream(), view == null ? Stream.empty() : view.problems().stream())
                        .distinct()
                        .toList());
        WebServer web = parts.keep(new WebServer(
                options.http.listener(options.words.language),
                meters,
                probes,
                view == null ? null : new WebServer.Backing(view, uploads)));
        if (options.registry.url == null) {
            parts.keep(new EmbeddedRegistry(folder.schemas(), options.registry.port));
        }
        if (options.kafka.bootstrapServers == null) {
            parts.keep(new EmbeddedBroker(folder.broker(), options.kafka.port));
        }
        Pipeline pipeline = parts.keep(new Pipeline(
                cluster, registry, new Policy(rules, options.words.language, options.overdueWait()), meters, health));
        var unused = signal.requested().thenRun(pipeline::stopWaiting);
        try {
            pipeline.start(
                    new Instance(folder.instanceId(), folder.state(), (long) options.stateMemory << 20),
                    options.partitions);
        } catch (Unavailable e) {
            if (!signal.requested().isDone()) {
                throw e;
            }
        }
        if (view != null) {
            view.start();
            // It has to stop before the broker does, or it would report that as a fault.
            parts.keep(view::stop);
        }
        Instant said = Instant.now();
        while (isRunning()) {
            List<String> problems = probes.problems().get();
            if (problems.isEmpty()) {
                announce(web, cluster, registry, folder);
                return new Endpoints(cluster, registry, web.url());
            }
            if (Instant.now().isAfter(said.plus(SLOW_START))) {
                main.terminal.say("Not ready yet: " + Excerpt.oneLine(main.secrets.scrub(String.join("; ", problems))));
                said = Instant.now();
            }
            LockSupport.parkNanos(READINESS_POLL.toNanos());
        }
        return null;
    }

    private void announce(WebServer web, Cluster cluster, RegistryClient registry, DataFolder folder) {
        main.terminal.say(String.join(
                "\n",
                "Solvency Watch is ready. Ctrl-C stops it.",
                "  Console   " + (options.noConsole ? "off" : web.url() + "/"),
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

    @Override
    public void close() {
        parts.close();
    }
}
