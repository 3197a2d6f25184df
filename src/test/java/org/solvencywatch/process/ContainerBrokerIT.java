package org.solvencywatch.process;

import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.kafka.KafkaContainer;

/** The same tests on Apache's own image, where there is a Docker engine. */
@Testcontainers(disabledWithoutDocker = true)
class ContainerBrokerIT extends ClusterContract {
    private KafkaContainer broker;

    @Override
    String startBroker() {
        broker = new KafkaContainer("apache/kafka:4.1.0");
        broker.start();
        return broker.getBootstrapServers();
    }

    @Override
    void stopBroker() {
        if (broker != null) {
            broker.stop();
        }
    }
}
