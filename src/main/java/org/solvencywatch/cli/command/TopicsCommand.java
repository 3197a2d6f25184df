package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.batch.OutputFormat;
import org.solvencywatch.cli.option.KafkaOptions;
import org.solvencywatch.cli.option.PartitionsOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the topics that the service would create, for an operator who creates them beforehand. */
@Command(
        name = "topics",
        description = "Lists the topics that the service needs, with their settings. It needs no Kafka.")
public final class TopicsCommand implements Subcommand {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table or jsonl.")
    OutputFormat format = OutputFormat.TABLE;

    @Option(
            names = "--script",
            description = "Prints a shell script instead, which calls kafka-topics.sh and passes its own arguments on.")
    boolean script;

    @Mixin
    PartitionsOption partitions;

    @Mixin
    KafkaOptions kafka;

    @Override
    public int run(CommandContext context) {
        if (format.isSpreadsheet() && !script) {
            throw new UsageException("format: topics prints table or jsonl, not " + format);
        }
        KafkaCluster cluster = kafka.cluster(context);
        List<TopicSpec> topics = TopicSpec.all(cluster, partitions.checked());
        if (script) {
            context.terminal().print("#!/bin/sh\nset -e\n");
            topics.forEach(topic -> context.terminal().print(commandFor(topic, cluster)));
        } else if (format == OutputFormat.JSONL) {
            topics.forEach(topic -> context.terminal().print(EventJson.line(jsonOf(topic))));
        } else {
            context.terminal().print(tableOf(topics));
        }
        return ExitCode.OK;
    }

    private static String tableOf(List<TopicSpec> topics) {
        TextDocument page = new TextDocument(Language.EN);
        TextTable table = page.table("<>><").headings("Topic", "Partitions", "Replicas", "Settings");
        for (TopicSpec topic : topics) {
            table.row(
                    topic.name(),
                    Integer.toString(topic.partitions()),
                    topic.replicas() == null ? "default" : topic.replicas().toString(),
                    String.join(" ", settingsOf(topic)));
        }
        page.add(table);
        return page.toString();
    }

    private static ObjectNode jsonOf(TopicSpec topic) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", topic.name())
                .put("partitions", topic.partitions())
                .put("replication_factor", topic.replicas());
        topic.settings().forEach(json.putObject("settings")::put);
        return json;
    }

    private static String commandFor(TopicSpec topic, KafkaCluster cluster) {
        List<String> words = new ArrayList<>(List.of("--bootstrap-server", cluster.bootstrapServers()));
        words.addAll(List.of("--create", "--if-not-exists", "--topic", topic.name()));
        words.addAll(List.of("--partitions", Integer.toString(topic.partitions())));
        if (topic.replicas() != null) {
            words.addAll(List.of("--replication-factor", topic.replicas().toString()));
        }
        settingsOf(topic).forEach(setting -> words.addAll(List.of("--config", setting)));
        return words.stream().map(TopicsCommand::forShell).collect(joining(" ", "kafka-topics.sh ", " \"$@\"\n"));
    }

    private static List<String> settingsOf(TopicSpec topic) {
        return topic.settings().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    private static String forShell(String word) {
        return word.matches("[\\w.,:=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
