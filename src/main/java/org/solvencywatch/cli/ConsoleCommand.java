package org.solvencywatch.cli;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.view.View;
import org.solvencywatch.web.Uploads;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.RegistryClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the console and the API alone, in front of any number of processors. */
@Command(name = "console", description = "Runs the console and the API alone, on the topics that a service writes.")
final class ConsoleCommand implements Action {
    @Option(names = "--data-dir", paramLabel = "DIR", description = "Where the read model is kept.")
    Path dataDir = Path.of("solvency-data");

    @Mixin
    HttpOptions http;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption words;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(Main main) throws IOException {
        http.check(main);
        Rules inForce = rules.load();
        Cluster cluster = kafka.cluster(main);
        RegistryClient schemas = registry.client(main.secrets);
        try (StopSignal signal = new StopSignal();
                Parts parts = new Parts()) {
            ViewFolder folder = parts.keep(new ViewFolder(dataDir));
            Port.requireFree(http.address(), http.port, "--http-port");
            PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
            View view = parts.keep(new View(folder.file(), cluster, schemas, inForce, meters));
            WebServer web = parts.keep(new WebServer(
                    http.listener(words.language),
                    meters,
                    new WebServer.Probes(List::of, view::problems),
                    new WebServer.Backing(
                            view,
                            parts.keep(new Uploads(() -> new FilingPublisher(cluster, schemas), http.uploadLimit)))));
            view.start();
            main.terminal.say(String.join(
                    "\n",
                    "The console is up. Ctrl-C stops it.",
                    "  Console   " + web.url() + "/",
                    "  API       " + web.url() + "/api/v1/openapi.json",
                    "  Kafka     " + cluster.bootstrapServers() + ", topics " + cluster.prefix() + ".*",
                    "  Data      " + folder.file(),
                    "  Rules     " + inForce.version()));
            signal.requested().join();
        }
        return Exit.OK;
    }
}
