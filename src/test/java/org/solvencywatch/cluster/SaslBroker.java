package org.solvencywatch.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** A broker in this JVM that asks for a login. It knows {@code admin} and the given users, all with one password. */
final class SaslBroker implements AutoCloseable {
    static final String PASSWORD = "br0ker-passphrase";

    private final EmbeddedBroker broker;

    SaslBroker(Path folder, Map<String, String> overrides, String... users) throws IOException {
        Map<String, String> settings = new HashMap<>(overrides);
        settings.put("listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("sasl.enabled.mechanisms", "PLAIN");
        settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        settings.put(
                "listener.name.client.plain.sasl.jaas.config",
                Stream.concat(Stream.of("admin"), Stream.of(users))
                        .map(user -> " user_" + user + "=\"" + PASSWORD + "\"")
                        .collect(joining("", login("admin").replace(";", ""), ";")));
        broker = new EmbeddedBroker(folder, LoopbackPorts.freePort(0), settings);
    }

    static String login(String user) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + user + "\" password=\""
                + PASSWORD + "\";";
    }

    KafkaCluster asAdmin() {
        return new KafkaCluster(
                broker.bootstrapServers(),
                "solvency",
                Map.of(
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "PLAIN",
                        "sasl.jaas.config",
                        login("admin")));
    }

    /** The settings that make a command sign in here with this JAAS line. */
    Map<String, String> variables(String jaas) {
        return Map.of(
                "SOLVENCY_BOOTSTRAP_SERVERS",
                broker.bootstrapServers(),
                "SOLVENCY_KAFKA_SECURITY_PROTOCOL",
                "SASL_PLAINTEXT",
                "SOLVENCY_KAFKA_SASL_MECHANISM",
                "PLAIN",
                "SOLVENCY_KAFKA_SASL_JAAS_CONFIG",
                jaas);
    }

    @Override
    public void close() {
        broker.close();
    }
}
