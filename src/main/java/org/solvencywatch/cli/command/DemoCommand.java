package org.solvencywatch.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.utils.Utils;
import org.solvencywatch.batch.TopicPrinter;
import org.solvencywatch.cli.option.ServiceOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.EventText;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.DemoDesk;
import org.solvencywatch.service.ServiceConfig;
import org.solvencywatch.service.ShutdownSignal;
import org.solvencywatch.service.SolvencyService;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the service on a made-up economy, and shows its warnings and alerts. */
@Command(
        name = "demo",
        description =
                "Runs the service with a made-up economy filing quarter after quarter, and shows the warnings and alerts.")
public final class DemoCommand implements Subcommand {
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
    public int run(CommandContext context) throws IOException {
        if (companies < 1 || companies > DemoEconomy.MAX_COMPANIES) {
            throw new UsageException("companies: " + companies + " is outside 1 to " + DemoEconomy.MAX_COMPANIES);
        }
        if (!(pace >= 0 && pace <= 3600)) {
            throw new UsageException("pace: " + pace + " is outside 0 to 3600 seconds");
        }
        // An annual filer is silent for four of the demo's quarters, and must not look overdue for that.
        options.overdueWait = Math.max(options.overdueWait, (int) Math.ceil(5 * pace));
        ServiceConfig config = options.config(context);
        context.terminal()
                .log(Text.of(
                                "Starting Solvency Watch with {} made-up companies...",
                                "Запуск Solvency Watch. Вигаданих підприємств: {}...",
                                companies)
                        .in(config.http().language()));

        Path folder = options.dataDir != null ? options.dataDir : Files.createTempDirectory("solvency-demo-");
        try (var signal = new ShutdownSignal()) {
            try (var service =
                    new SolvencyService(config, signal, context.terminal(), context.secrets(), context.clock())) {
                String url = service.start(folder);
                if (url != null) {
                    play(service, config, url, context);
                }
                service.await();
            } finally {
                if (options.dataDir == null) {
                    Utils.delete(folder.toFile());
                }
            }
        }
        return ExitCode.OK;
    }

    private void play(SolvencyService service, ServiceConfig config, String url, CommandContext context) {
        Terminal terminal = context.terminal();
        KafkaCluster cluster = config.cluster();
        RegistryClient registry = config.registry();
        refuseRealData(cluster);
        Language language = config.http().language();
        EventText events = new EventText(language);
        try (FilingPublisher publisher = new FilingPublisher(cluster, registry);
                var warnings =
                        new TopicPrinter(cluster, registry, Topic.WARNINGS, true, events::warningInBrief, terminal);
                var alerts = new TopicPrinter(cluster, registry, Topic.ALERTS, true, events::alert, terminal)) {
            FilingPublisher.Batch batch = publisher.newBatch();
            List<TopicPrinter> shown = List.of(warnings, alerts);
            List<DemoEconomy.Quarter> quarters = DemoEconomy.quarters(seed, companies, LocalDate.now(context.clock()));
            Optional<DemoDesk> desk =
                    Optional.ofNullable(service.readModel()).map(readModel -> new DemoDesk(readModel, language));
            desk.ifPresent(each -> each.lend(quarters));
            for (DemoEconomy.Quarter quarter : quarters) {
                terminal.log(Text.of(
                                "\n--- {}: {} filings ---",
                                "\n--- {}, звітів: {} ---",
                                quarter.period(),
                                quarter.filings().size())
                        .in(language));
                for (RawFiling filing : quarter.filings()) {
                    batch.send(new CompanyId(requireNonNull(filing.companyId())), filing, MADE_UP);
                }
                batch.flush();
                if (!showFor(Duration.ofMillis(Math.round(pace * 1000)), shown, service)) {
                    return;
                }
                desk.ifPresent(DemoDesk::review);
            }
            terminal.log(Text.of(
                            "\nAll reports up to today are filed. The service keeps running: 'solvency ingest FILE' sends it filings of your own.",
                            "\nУсі звіти до сьогодні подано. Сервіс працює далі: 'solvency ingest ФАЙЛ' надсилає йому вашу звітність.")
                    .in(language));
            if (!options.noConsole) {
                terminal.log(
                        Text.of("The console is at {}/", "Консоль: {}/", url).in(language));
            }
            // At a quick pace the console is still reading the alerts that the cases are about.
            while (service.isRunning() && desk.filter(DemoDesk::isBehind).isPresent()) {
                showFor(Duration.ofMillis(500), shown, service);
            }
            desk.filter(each -> service.isRunning()).ifPresent(DemoDesk::review);
            showFor(ChronoUnit.CENTURIES.getDuration(), shown, service);
        }
    }

    /** Returns whether the service still runs. */
    private static boolean showFor(Duration time, List<TopicPrinter> topics, SolvencyService service) {
        long started = System.nanoTime();
        while (service.isRunning() && System.nanoTime() - started < time.toNanos()) {
            topics.forEach(TopicPrinter::printSome);
        }
        return service.isRunning();
    }

    /** Filings are kept for ever, so made-up ones must never get in among real ones. */
    private static void refuseRealData(KafkaCluster cluster) {
        try (var filings = new CommittedConsumer(cluster, Topic.FILINGS, true)) {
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
                    throw new UsageException(
                            cluster.name(Topic.FILINGS)
                                    + " holds filings that are not the demo's; give the demo a --data-dir or --topic-prefix of its own");
                }
            }
        }
    }
}
