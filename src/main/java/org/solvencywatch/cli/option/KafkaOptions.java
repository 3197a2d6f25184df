package org.solvencywatch.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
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
        Map<String, String> all = new TreeMap<>(context.kafkaProperties());
        for (String property : properties) {
            int equals = property.indexOf('=');
            if (equals < 1) {
                throw new UsageException("kafka-property: give KEY=VALUE");
            }
            all.put(property.substring(0, equals).strip(), property.substring(equals + 1));
        }
        all.forEach(context.secrets()::addProperty);
        KafkaPropertyCheck.check(all, context.terminal());
        return new KafkaCluster(requireNonNullElse(bootstrapServers, LoopbackPorts.HOST + ":" + port), prefix, all);
    }
}
