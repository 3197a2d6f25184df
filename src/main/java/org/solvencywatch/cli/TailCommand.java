package org.solvencywatch.cli;

import java.util.Arrays;
import java.util.List;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Follows an output topic. */
@Command(name = "tail", description = "Follows a topic, showing committed events only.")
final class TailCommand implements Action {
    @Parameters(paramLabel = "TOPIC", description = "alerts, warnings, assessments, sectors, totals or rejected.")
    String topicName;

    @Option(names = "--from-beginning", description = "Start with the oldest event, not the next one.")
    boolean fromBeginning;

    @Option(names = "--until-end", description = "Stop at what was the end when the command began.")
    boolean untilEnd;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or jsonl.")
    Format format = Format.TABLE;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(Main main) {
        if (format.isSpreadsheet()) {
            throw new WrongCall("format: tail prints table or jsonl, not " + format);
        }
        Cluster cluster = kafka.cluster(main);
        Topic topic = Arrays.stream(Topic.values())
                .filter(each -> each != Topic.FILINGS
                        && List.of(each.suffix(), cluster.name(each)).contains(topicName))
                .findFirst()
                .orElseThrow(() -> new WrongCall(
                        Excerpt.of(topicName) + " is not alerts, warnings, assessments, sectors, totals or rejected"));
        try (Tail tail = new Tail(
                cluster, registry.client(main.secrets), topic, fromBeginning, format.textOf(topic), main.terminal)) {
            while (!(untilEnd && tail.hasCaughtUp())) {
                tail.printSome();
            }
            return tail.unreadable() == 0 ? Exit.OK : Exit.SOME_REFUSED;
        }
    }
}
