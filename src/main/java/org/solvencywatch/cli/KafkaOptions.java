package org.solvencywatch.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.Cluster;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say where Kafka is. */
final class KafkaOptions {
    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            description = "A Kafka cluster, in place of the embedded broker.")
    @Nullable
    String bootstrapServers;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            converter = Port.class,
            description = "The embedded broker's port.")
    int port = Port.KAFKA;

    @Option(names = "--topic-prefix", paramLabel = "NAME", description = "What the topics' names start with.")
    String prefix = "solvency";

    @Option(
            names = "--kafka-property",
            paramLabel = "KEY=VALUE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Any property of Kafka's clients or of Kafka Streams. Repeat for more.")
    List<String> properties = new ArrayList<>();

    /** The cluster that the flags name, else the embedded broker. */
    Cluster cluster(Main main) {
        if (!prefix.matches("[A-Za-z0-9._-]{1,150}")) {
            throw new WrongCall(
                    "topic-prefix: " + Excerpt.of(prefix) + " is not up to 150 Latin letters, digits, '.', '_' or '-'");
        }
        if (bootstrapServers != null
                && !bootstrapServers.matches("\\s*[^\\s,@]+:[0-9]{1,5}\\s*(,\\s*[^\\s,@]+:[0-9]{1,5}\\s*)*")) {
            throw new WrongCall("bootstrap-servers: give host:port, or several with commas between");
        }
        Map<String, String> all = new TreeMap<>(main.settings.kafkaProperties());
        for (String property : properties) {
            int equals = property.indexOf('=');
            if (equals < 1) {
                throw new WrongCall("kafka-property: give KEY=VALUE");
            }
            all.put(property.substring(0, equals).strip(), property.substring(equals + 1));
        }
        all.forEach(main.secrets::addProperty);
        KafkaProperties.check(all, main.terminal);
        return new Cluster(requireNonNullElse(bootstrapServers, Loopback.HOST + ":" + port), prefix, all);
    }
}
