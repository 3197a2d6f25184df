package org.solvencywatch.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.TestCertificates;

/** A broker that takes only SASL over TLS, so every client in the service must get the passed-through properties. */
class SecuredBrokerIT extends ClusterContract {
    private static final String PASSWORD = "br0ker-passphrase";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"risk\" password=\"" + PASSWORD
                    + "\"";

    private TestCertificates certificates;
    private EmbeddedBroker broker;

    @Override
    String startBroker() throws Exception {
        certificates = TestCertificates.in(folder);
        broker = new EmbeddedBroker(
                folder.resolve("broker"),
                LoopbackPorts.freePort(0),
                Map.of(
                        "listener.security.protocol.map",
                        "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.client.plain.sasl.jaas.config",
                        LOGIN + " user_risk=\"" + PASSWORD + "\";",
                        "ssl.keystore.location",
                        certificates.keystore().toString(),
                        "ssl.keystore.password",
                        TestCertificates.PASSWORD,
                        "ssl.truststore.location",
                        certificates.pem().toString(),
                        "ssl.truststore.type",
                        "PEM"));
        return broker.bootstrapServers();
    }

    @Override
    Map<String, String> kafkaProperties() {
        return Map.of(
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN + ";",
                "ssl.truststore.location",
                certificates.keystore().toString(),
                "ssl.truststore.password",
                TestCertificates.PASSWORD);
    }

    @Override
    void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    @Test
    void secretsAreNotLogged() throws IOException {
        assertThat(service.err()).contains("sasl.jaas.config").doesNotContain(PASSWORD, TestCertificates.PASSWORD);
    }

    @Test
    void aWrongPasswordIsAClearError() {
        CommandResult result = service.command(
                "tail", "alerts", "--kafka-property", "sasl.jaas.config=" + LOGIN.replace(PASSWORD, "wr0ng-one") + ";");
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err())
                .hasLineCount(1)
                .contains("Authentication failed")
                .doesNotContain("wr0ng-one");
    }
}
