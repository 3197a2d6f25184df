package org.solvencywatch.service;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.notify.Notifier;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.notify.delivery.DeliveryContext;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.KafkaDeskStore;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.web.filings.KafkaFilingSender;
import org.solvencywatch.web.upload.HeldUploadStore;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Runs the read model, the web server and the notifier alone, on the topics that other processes write. */
public record WebConsoleService(
        KafkaCluster cluster, RegistryClient registry, Rules rules, WebServer.Config http, NotifyConfig notifications) {

    /** Returns when the process is asked to stop. */
    public void run(Path dataDir, Terminal terminal, Clock clock) throws IOException {
        try (ShutdownSignal signal = new ShutdownSignal();
                ShutdownStack started = new ShutdownStack()) {
            started.push(DataFolder.lockReadModel(dataDir));
            LoopbackPorts.requireFree(http.host(), http.port(), "--http-port");
            var meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
            Path file = DataFolder.readModel(dataDir);
            KafkaDeskStore desk = started.push(new KafkaDeskStore(cluster, registry, meters, clock));
            SchemaLookup schemas = registry.lookup(cluster::subject);
            ReadModel readModel = started.push(new ReadModel(file, cluster, schemas, desk, rules, meters, clock));
            Notifier notifier = started.push(new Notifier(notifications));
            var probes = new WebServer.Probes(
                    List::of,
                    () -> Stream.of(readModel.problems(), desk.problems(), notifier.problems())
                            .flatMap(List::stream)
                            .toList());
            var backend = new WebServer.ConsoleBackend(
                    readModel,
                    started.push(new KafkaFilingSender(cluster, registry, readModel.backlogs())),
                    started.push(new HeldUploadStore(readModel, clock)));
            WebServer web = started.push(new WebServer(http, meters, probes, backend, clock));
            desk.start();
            readModel.start();
            notifier.start(new DeliveryContext(cluster, schemas, desk, web.url(), meters, clock));
            terminal.log(StartupBanner.ofConsole(cluster, web.url(), file, rules, http.language()));
            signal.requested().join();
        }
    }
}
