package org.solvencywatch.cli;

import java.nio.file.Path;
import java.util.List;
import org.solvencywatch.wire.FilingPublisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Publishes files to the filings topic. */
@Command(
        name = "ingest",
        description = "Publishes filings from files and folders: XML, wide CSV and JSON, plain or gzipped.")
final class IngestCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders.")
    List<Path> paths;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(Main main) {
        Intake.requireAny(paths);
        try (FilingPublisher publisher = new FilingPublisher(kafka.cluster(main), registry.client(main.secrets))) {
            FilingPublisher.Shipment shipment = publisher.shipment();
            Intake intake = new Intake(paths, main.terminal, (sent, filing) -> shipment.send(filing.company(), sent));
            intake.readAllWithProgress();
            shipment.flush();
            return intake.close("published");
        }
    }
}
