package org.solvencywatch.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.KafkaPropertyCheck;
import org.solvencywatch.cli.settings.TopicSettingsParser;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.wire.kafka.KafkaCluster;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say where Kafka is. */
public final class KafkaOptions {
    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            description = "A Kafka cluster, in place of the embedded broker.")
    @Nullable
    String bootstrapServers;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            converter = PortConverter.class,
            description = "The embedded broker's port.")
    int port = PortConverter.KAFKA;

    @Option(names = "--topic-prefix", paramLabel = "NAME", description = "What the topics' names start with.")
    String prefix = "solvency";

    @Option(
            names = "--kafka-property",
            paramLabel = "KEY=VALUE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Any property of Kafka's clients or of Kafka Streams. Repeat for more.")
    List<String> properties = new ArrayList<>();

    @Option(
            names = "--topic-setting",
            paramLabel = "TOPIC.KEY=VALUE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description =
                    "A setting for a topic that has to be created, as all.min.insync.replicas=2. Repeat for more.")
    List<String> topicSettings = new ArrayList<>();

    /** The cluster that the flags name, else the embedded broker. */
    public KafkaCluster cluster(CommandContext context) {
        if (!prefix.matches("[A-Za-z0-9._-]{1,150}")) {
            throw new UsageException("topic-prefix: " + SafeText.quote(prefix)
                    + " is not up to 150 Latin letters, digits, '.', '_' or '-'");
        }
        if (bootstrapServers != null
                && !bootstrapServers.matches("\\s*[^\\s,@]+:[0-9]{1,5}\\s*(,\\s*[^\\s,@]+:[0-9]{1,5}\\s*)*")) {
            throw new UsageException("bootstrap-servers: give host:port, or several with commas between");
        }
        Map<String, String> all = merged(context.kafkaProperties(), properties, "kafka-property: give KEY=VALUE");
        all.forEach(context.secrets()::addProperty);
        KafkaPropertyCheck.check(all, context.terminal());
        return new KafkaCluster(
                requireNonNullElse(bootstrapServers, LoopbackPorts.HOST + ":" + port),
                prefix,
                all,
                TopicSettingsParser.parse(
                        merged(context.topicSettings(), topicSettings, "topic-setting: give TOPIC.KEY=VALUE")));
    }

    /** The flags come last, and so beat the settings. */
    private static Map<String, String> merged(Map<String, String> settings, List<String> flags, String usage) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        for (String flag : flags) {
            int equals = flag.indexOf('=');
            if (equals < 1) {
                throw new UsageException(usage);
            }
            String key = flag.substring(0, equals).strip();
            all.remove(key);
            all.put(key, flag.substring(equals + 1));
        }
        return all;
    }
}
