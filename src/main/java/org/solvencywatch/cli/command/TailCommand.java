package org.solvencywatch.cli.command;

import java.util.Arrays;
import java.util.List;
import org.solvencywatch.batch.OutputFormat;
import org.solvencywatch.batch.TopicPrinter;
import org.solvencywatch.cli.option.KafkaOptions;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.RegistryOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Follows an output topic. */
@Command(name = "tail", description = "Follows a topic, showing committed events only.")
public final class TailCommand implements Subcommand {
    @Parameters(
            paramLabel = "TOPIC",
            description = "alerts, warnings, assessments, sectors, totals, rejected or actions.")
    String topicName;

    @Option(names = "--from-beginning", description = "Start with the oldest event, not the next one.")
    boolean fromBeginning;

    @Option(names = "--until-end", description = "Stop at what was the end when the command began.")
    boolean untilEnd;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or jsonl.")
    OutputFormat format = OutputFormat.TABLE;

    @Mixin
    LanguageOption lang;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(CommandContext context) {
        if (format.isSpreadsheet()) {
            throw new UsageException("format: tail prints table or jsonl, not " + format);
        }
        KafkaCluster cluster = kafka.cluster(context);
        Topic topic = Arrays.stream(Topic.values())
                .filter(each -> each != Topic.FILINGS
                        && List.of(each.suffix(), cluster.name(each)).contains(topicName))
                .findFirst()
                .orElseThrow(() -> new UsageException(SafeText.quote(topicName)
                        + " is not alerts, warnings, assessments, sectors, totals, rejected or actions"));
        RegistryClient schemas = registry.client(context);
        try (var tail = new TopicPrinter(
                cluster, schemas, topic, fromBeginning, format.textOf(topic, lang.language), context.terminal())) {
            while (!(untilEnd && tail.hasCaughtUp())) {
                tail.printSome();
            }
            return tail.unreadable() == 0 ? ExitCode.OK : ExitCode.SOME_REFUSED;
        }
    }
}
