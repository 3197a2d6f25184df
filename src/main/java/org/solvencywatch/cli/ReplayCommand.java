package org.solvencywatch.cli;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.ReplayHeader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives rejected records another chance. */
@Command(name = "replay", description = "Sends rejected records through again, those whose cause is mended.")
final class ReplayCommand implements Action {
    @Option(
            names = "--reason",
            paramLabel = "CODE",
            split = ",",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Only those rejected for these reasons, such as UNKNOWN_SCHEMA.")
    List<Reason> reasons = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "Only those rejected from this time on: 2026-03-01, or 2026-03-01T09:00:00Z.")
    @Nullable
    String since;

    @Option(names = "--dry-run", description = "Say what would be sent, and send nothing.")
    boolean dryRun;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(Main main) {
        Instant from = from();
        Cluster cluster = kafka.cluster(main);
        RegistryClient schemas = registry.client(main.secrets);
        Replay replay = new Replay(
                cluster,
                schemas,
                rejection -> !rejection.at().isBefore(from)
                        && (reasons.isEmpty()
                                || reasons.stream()
                                        .anyMatch(reason -> reason.name().equals(rejection.reason()))),
                main.terminal);
        if (dryRun) {
            replay.check((company, rejection) -> {});
            main.terminal.say("A dry run: nothing was sent");
            return replay.close("would be sent again");
        }
        try (FilingPublisher publisher = new FilingPublisher(cluster, schemas)) {
            FilingPublisher.Shipment shipment = publisher.shipment();
            replay.check((company, rejection) ->
                    shipment.send(company, requireNonNull(rejection.bytes()), ReplayHeader.of(rejection.arrival())));
            shipment.flush();
        }
        return replay.close("sent again");
    }

    private Instant from() {
        try {
            return since == null
                    ? Instant.MIN
                    : since.contains("T")
                            ? OffsetDateTime.parse(since).toInstant()
                            : LocalDate.parse(since)
                                    .atStartOfDay(ZoneOffset.UTC)
                                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new WrongCall("since: " + Excerpt.of(String.valueOf(since))
                    + " is not a date such as 2026-03-01 or a time such as 2026-03-01T09:00:00Z");
        }
    }
}
