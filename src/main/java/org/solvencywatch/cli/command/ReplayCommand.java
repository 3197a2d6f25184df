package org.solvencywatch.cli.command;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.batch.RejectionReplayer;
import org.solvencywatch.cli.option.KafkaOptions;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.RegistryOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.SchemaLookup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sends rejected records to the filings topic again. */
@Command(name = "replay", description = "Sends rejected records through again, those whose cause is mended.")
public final class ReplayCommand implements Subcommand {
    @Option(
            names = "--reason",
            paramLabel = "CODE",
            split = ",",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Only those rejected for these reasons, such as UNKNOWN_SCHEMA.")
    List<RejectionReason> reasons = new ArrayList<>();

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

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) {
        Instant from = from();
        KafkaCluster cluster = kafka.cluster(context);
        SchemaLookup schemas = registry.client(context).lookup(cluster::subject);
        RejectionReplayer replay = new RejectionReplayer(
                cluster,
                schemas,
                rejection -> !rejection.at().isBefore(from)
                        && (reasons.isEmpty()
                                || reasons.stream()
                                        .anyMatch(reason -> reason.name().equals(rejection.reason()))),
                context.terminal(),
                context.clock(),
                lang.language);
        if (dryRun) {
            replay.check((company, value, headers) -> {});
            context.terminal().log(IngestCommand.NOTHING_SENT.in(lang.language));
            return ExitCode.of(replay.printSummary(/* sent= */ false));
        }
        try (FilingPublisher publisher = FilingPublisher.ofEncoded(cluster)) {
            FilingPublisher.Batch batch = publisher.newBatch();
            replay.check(batch::send);
            batch.flush();
        }
        return ExitCode.of(replay.printSummary(/* sent= */ true));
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
            throw new UsageException("since: " + SafeText.quote(String.valueOf(since))
                    + " is not a date such as 2026-03-01 or a time such as 2026-03-01T09:00:00Z");
        }
    }
}
