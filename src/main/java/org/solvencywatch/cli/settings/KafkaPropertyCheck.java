package org.solvencywatch.cli.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.streams.StreamsConfig;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.report.Terminal;

/** Checks passed-through properties against Kafka's own definitions, before anything is started. */
public final class KafkaPropertyCheck {
    public static final String PLUG_IN_HINT = "Put its jar in the plugins folder beside the launcher.";

    private static final Pattern CLIENT_PREFIX =
            Pattern.compile("^(producer|admin|((main|restore|global)\\.)?consumer)\\.");

    private KafkaPropertyCheck() {}

    public static void check(Map<String, String> properties, Terminal terminal) {
        if (properties.isEmpty()) {
            return;
        }
        Map<String, ConfigDef.ConfigKey> known = new HashMap<>();
        Stream.of(
                        StreamsConfig.configDef(),
                        AdminClientConfig.configDef(),
                        ConsumerConfig.configDef(),
                        ProducerConfig.configDef())
                .forEach(definitions -> definitions.configKeys().forEach(known::putIfAbsent));
        properties.forEach((key, value) -> {
            if (key.equals("bootstrap.servers")) {
                throw new UsageException("kafka.bootstrap.servers: use the setting bootstrap-servers");
            }
            if (key.equals("group.protocol") && !value.equalsIgnoreCase("classic")) {
                throw new UsageException("kafka.group.protocol: only classic is supported");
            }
            ConfigDef.ConfigKey definition =
                    known.get(CLIENT_PREFIX.matcher(key).replaceFirst(""));
            if (definition != null) {
                checkValue(key, value, definition);
            } else if (!key.startsWith(StreamsConfig.TOPIC_PREFIX)) {
                // Not an error: login handlers, interceptors and providers have properties of their own.
                terminal.log("solvency: kafka." + SafeText.oneLine(key)
                        + " is not a property of Kafka itself; it is passed on for plug-ins");
            }
        });
        if (!StreamsConfig.EXACTLY_ONCE_V2.equals(
                properties.getOrDefault("processing.guarantee", StreamsConfig.EXACTLY_ONCE_V2))) {
            terminal.log("solvency: without exactly-once processing, a crash can repeat or lose alerts");
        }
    }

    private static void checkValue(String key, String value, ConfigDef.ConfigKey definition) {
        // A config provider fills in such a value later.
        if (value.contains("${")) {
            return;
        }
        try {
            Object parsed = ConfigDef.parseType(definition.name, value, definition.type);
            if (definition.validator != null) {
                definition.validator.ensureValid(definition.name, parsed);
            }
        } catch (ConfigException e) {
            throw new UsageException("kafka." + key + ": " + e.getMessage()
                    + (definition.type == ConfigDef.Type.CLASS ? " " + PLUG_IN_HINT : ""));
        }
    }
}
