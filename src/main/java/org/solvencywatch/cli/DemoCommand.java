package org.solvencywatch.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.utils.Utils;
import org.solvencywatch.demo.Economy;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.report.EventText;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the service on a made-up economy, and shows its warnings and alerts. */
@Command(
        name = "demo",
        description =
                "Runs the service with a made-up economy filing quarter after quarter, and shows the warnings and alerts.")
final class DemoCommand implements Action {
    private static final RecordHeader MADE_UP = new RecordHeader("solvency-demo", new byte[0]);

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same economy.")
    long seed = 1;

    @Option(names = "--companies", paramLabel = "N", description = "The size of the economy.")
    int companies = 120;

    @Option(names = "--pace", paramLabel = "SECONDS", description = "How long a quarter lasts.")
    double pace = 3;

    @Mixin
    ServiceOptions options;

    @Override
    public int run(Main main) throws IOException {
        if (companies < 1 || companies > Economy.MOST_COMPANIES) {
            throw new WrongCall("companies: " + companies + " is outside 1 to " + Economy.MOST_COMPANIES);
        }
        if (!(pace >= 0 && pace <= 3600)) {
            throw new WrongCall("pace: " + pace + " is outside 0 to 3600 seconds");
        }
        // A company that files once a year is silent for four seasons, and must not look overdue for that.
        options.overdueWait = Math.max(options.overdueWait, (int) Math.ceil(5 * pace));
        main.terminal.say("Starting Solvency Watch with " + companies + " made-up companies...");
        Path folder = options.dataDir != null ? options.dataDir : Files.createTempDirectory("solvency-demo-");
        try (StopSignal signal = new StopSignal()) {
            try (Service service = new Service(main, options, signal)) {
                Service.Endpoints endpoints = service.start(folder);
                if (endpoints != null) {
                    play(service, endpoints, main.terminal);
                }
                service.await();
            } finally {
                if (options.dataDir == null) {
                    Utils.delete(folder.toFile());
                }
            }
        }
        return Exit.OK;
    }

    private void play(Service service, Service.Endpoints endpoints, Terminal terminal) {
        Cluster cluster = endpoints.cluster();
        RegistryClient registry = endpoints.registry();
        refuseRealData(cluster);
        try (FilingPublisher publisher = new FilingPublisher(cluster, registry);
                Tail warnings = new Tail(cluster, registry, Topic.WARNINGS, true, EventText::warningInBrief, terminal);
                Tail alerts = new Tail(cluster, registry, Topic.ALERTS, true, EventText::alert, terminal)) {
            FilingPublisher.Shipment shipment = publisher.shipment();
            List<Tail> shown = List.of(warnings, alerts);
            for (Economy.Season season : Economy.seasons(seed, companies, LocalDate.now(ZoneOffset.UTC))) {
                terminal.say(
                        "\n--- " + season.period() + ": " + season.filings().size() + " filings ---");
                for (Submission filing : season.filings()) {
                    shipment.send(new CompanyId(requireNonNull(filing.companyId())), filing, MADE_UP);
                }
                shipment.flush();
                if (!showFor(Duration.ofMillis(Math.round(pace * 1000)), shown, service)) {
                    return;
                }
            }
            terminal.say(
                    "\nThe economy has filed up to today. The service goes on: 'solvency ingest FILE' sends it filings of your own"
                            + (options.noConsole ? "." : ",\nand the console is at " + endpoints.url() + "/"));
            showFor(ChronoUnit.CENTURIES.getDuration(), shown, service);
        }
    }

    /** Returns whether the service still runs. */
    private static boolean showFor(Duration time, List<Tail> topics, Service service) {
        long started = System.nanoTime();
        while (service.isRunning() && System.nanoTime() - started < time.toNanos()) {
            topics.forEach(Tail::printSome);
        }
        return service.isRunning();
    }

    /** Filings are kept for ever, so made-up ones must never get in among real ones. */
    private static void refuseRealData(Cluster cluster) {
        try (TopicFollower filings = new TopicFollower(cluster, Topic.FILINGS, true)) {
            boolean any = false;
            while (!filings.hasCaughtUp()) {
                ConsumerRecords<byte[], byte[]> records = filings.poll();
                for (TopicPartition partition : records.partitions()) {
                    if (records.records(partition).get(0).headers().lastHeader(MADE_UP.key()) != null) {
                        return;
                    }
                    any = true;
                }
                if (any) {
                    throw new WrongCall(
                            cluster.name(Topic.FILINGS)
                                    + " holds filings that are not the demo's; give the demo a --data-dir or --topic-prefix of its own");
                }
            }
        }
    }
}
