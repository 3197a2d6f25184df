package org.solvencywatch.service;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.notify.Notifier;
import org.solvencywatch.notify.delivery.DeliveryContext;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.KafkaDeskStore;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.stream.InstanceConfig;
import org.solvencywatch.stream.StreamsRunner;
import org.solvencywatch.stream.metrics.ServiceHealth;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.web.filings.KafkaFilingSender;
import org.solvencywatch.web.upload.HeldUploadStore;
import org.solvencywatch.wire.UnavailableException;

/** Starts the service's components in order, and stops them in the reverse. */
public final class SolvencyService implements AutoCloseable {
    private static final Duration READINESS_POLL = Duration.ofMillis(50);
    private static final Duration PROGRESS_POLL = Duration.ofMillis(200);
    private static final Duration SLOW_START = Duration.ofSeconds(20);

    private final ShutdownStack started = new ShutdownStack();
    private final ServiceHealth health = new ServiceHealth();
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final ServiceConfig config;
    private final ShutdownSignal signal;
    private final Terminal terminal;
    private final SecretMasker secrets;
    private final Clock clock;
    private final Notifier notifier;
    private final KafkaDeskStore desk;
    private volatile @Nullable ReadModel readModel;

    public SolvencyService(
            ServiceConfig config, ShutdownSignal signal, Terminal terminal, SecretMasker secrets, Clock clock) {
        this.config = config;
        this.signal = signal;
        this.terminal = terminal;
        this.secrets = secrets;
        this.clock = clock;
        this.notifier = new Notifier(config.notifications());
        this.desk = new KafkaDeskStore(config.cluster(), config.registry(), meters, clock);
    }

    /** Returns the console's URL when the service is ready; null if it was stopped, or failed, first. */
    public @Nullable String start(Path dataDir) throws IOException {
        // Before the ports: for a second start on the same folder, the lock gives the more useful error.
        DataFolder folder = started.push(new DataFolder(dataDir));
        if (config.console()) {
            started.push(DataFolder.lockReadModel(dataDir));
        }
        requireFreePorts();
        if (config.brokerPort() != null) {
            LogConfigurer.librariesToFile(folder.log(), secrets);
        } else {
            LogConfigurer.showLibraryWarnings();
        }

        readModel = config.console() ? started.push(openReadModel(dataDir)) : null;
        var probes = new WebServer.Probes(
                () -> Stream.ofNullable(health.failure().getNow(null)).toList(), this::problems);
        var backend = readModel == null ? null : backendOf(readModel);
        WebServer web = started.push(new WebServer(config.http(), meters, probes, backend, clock));
        if (config.registryPort() != null) {
            started.push(new EmbeddedRegistry(folder.schemas(), config.registryPort()));
        }
        if (config.brokerPort() != null) {
            started.push(new EmbeddedBroker(folder.broker(), config.brokerPort()));
        }
        startStreams(folder);
        if (readModel != null || !config.notifications().subscriptions().isEmpty()) {
            started.push(desk).start();
        }
        started.push(notifier)
                .start(new DeliveryContext(config.cluster(), config.schemas(), desk, web.url(), meters, clock));
        if (readModel != null) {
            readModel.start();
            // It has to stop before the broker does, or it would report that as a fault.
            started.push(readModel::stop);
        }
        if (!awaitReady()) {
            return null;
        }
        terminal.log(StartupBanner.ofService(config, web.url(), folder.root()));
        return web.url();
    }

    private void requireFreePorts() throws IOException {
        LoopbackPorts.requireFree(config.http().host(), config.http().port(), "--http-port");
        if (config.brokerPort() != null) {
            LoopbackPorts.requireFree(LoopbackPorts.ADDRESS, config.brokerPort(), "--kafka-port");
        }
        if (config.registryPort() != null) {
            LoopbackPorts.requireFree(LoopbackPorts.ADDRESS, config.registryPort(), "--registry-port");
        }
    }

    private ReadModel openReadModel(Path dataDir) {
        Rules rules = config.processing().rules();
        return new ReadModel(
                DataFolder.readModel(dataDir), config.cluster(), config.schemas(), desk, rules, meters, clock);
    }

    private WebServer.ConsoleBackend backendOf(ReadModel model) {
        return new WebServer.ConsoleBackend(
                model,
                started.push(new KafkaFilingSender(config.cluster(), config.registry(), model.backlogs())),
                started.push(new HeldUploadStore(model, clock)));
    }

    private void startStreams(DataFolder folder) throws IOException {
        var streams = started.push(new StreamsRunner(config.cluster(), config.registry(), meters, health, clock));
        var unused = signal.requested().thenRun(streams::stopWaiting);
        try {
            int cores = InstanceConfig.coresFor(Runtime.getRuntime().availableProcessors(), config.console());
            var instance = new InstanceConfig(folder.instanceId(), folder.state(), config.stateBytes(), cores);
            streams.start(instance, config.processing(), config.partitions());
        } catch (UnavailableException e) {
            if (!signal.requested().isDone()) {
                throw e;
            }
        }
    }

    private List<String> problems() {
        List<String> ofReadModel = readModel == null ? List.of() : readModel.problems();
        return Stream.of(health.problems(), ofReadModel, desk.problems(), notifier.problems())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private boolean awaitReady() {
        for (long logged = System.nanoTime(); isRunning(); LockSupport.parkNanos(READINESS_POLL.toNanos())) {
            List<String> problems = problems();
            if (problems.isEmpty()) {
                return true;
            }
            if (System.nanoTime() - logged > SLOW_START.toNanos()) {
                terminal.log("Not ready yet: " + SafeText.oneLine(secrets.mask(String.join("; ", problems))));
                logged = System.nanoTime();
            }
        }
        return false;
    }

    /** Null with the console off, and before the start. */
    public @Nullable ReadModel readModel() {
        return readModel;
    }

    public boolean isRunning() {
        return !signal.requested().isDone() && !health.failure().isDone();
    }

    /** Waits until the service is asked to stop, or throws if it fails. Meanwhile it shows the progress of any backlog. */
    public void await() {
        var bar = new BacklogProgressBar(terminal, config.http().language());
        for (; isRunning(); LockSupport.parkNanos(PROGRESS_POLL.toNanos())) {
            if (readModel != null) {
                bar.update(readModel.backlogs().status(), clock.instant());
            }
        }
        if (health.failure().isDone()) {
            throw new UnavailableException(health.failure().join());
        }
    }

    @Override
    public void close() {
        started.close();
    }
}
