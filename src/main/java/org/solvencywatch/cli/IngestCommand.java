package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.FilingPublisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Publishes files to the filings topic. */
@Command(name = "ingest", description = "Publishes filings from files, folders and archives: XML, CSV, XLSX and JSON.")
final class IngestCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders and archives.")
    List<Path> paths;

    @Option(names = "--dry-run", description = "Check the files, and publish nothing. It needs no Kafka.")
    boolean dryRun;

    @Mixin
    ErrorsOption errors;

    @Option(names = "--company", paramLabel = "CODE", description = "The company of tables that name none.")
    @Nullable
    String company;

    @Mixin
    TableOptions tables;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(Main main) throws IOException {
        Intake.requireAny(paths);
        Intake.Order order = new Intake.Order(paths, tables.hints(company), errors.checked(paths));
        if (dryRun) {
            Intake intake = new Intake(order, main.terminal, (sent, filing) -> {});
            intake.readAllWithProgress();
            main.terminal.say("A dry run: nothing was sent");
            return intake.close();
        }
        try (FilingPublisher publisher = new FilingPublisher(kafka.cluster(main), registry.client(main.secrets))) {
            FilingPublisher.Shipment shipment = publisher.shipment();
            Intake intake = new Intake(order, main.terminal, (sent, filing) -> shipment.send(filing.company(), sent));
            intake.readAllWithProgress();
            shipment.flush();
            main.terminal.say(intake.filingsRead() + " published");
            return intake.close();
        }
    }
}
