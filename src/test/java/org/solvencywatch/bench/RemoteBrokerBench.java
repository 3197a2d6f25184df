package org.solvencywatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.cluster.AlertDelays;
import org.solvencywatch.cluster.ClusterMember;
import org.solvencywatch.cluster.KafkaNode;
import org.solvencywatch.cluster.StablePorts;
import org.solvencywatch.cluster.SteadyLoad;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.testing.JarProcess;

/** The delay of alerts where the broker is some way from the processor. docs/speed.md gives the command and method. */
class RemoteBrokerBench {
    private static final int RATE = Integer.getInteger("bench.rate", 500);
    private static final int WARMING_SECONDS = Integer.getInteger("bench.warming", 60);
    private static final int TIMED_SECONDS = 20;

    static Stream<String> roundTrips() {
        return Stream.of(System.getProperty("bench.roundtrips", "0,20").split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("roundTrips")
    void alertDelay(int roundTripMillis, @TempDir Path folder) throws Exception {
        int far = StablePorts.next();
        String near = "127.0.0.1:" + StablePorts.next();
        try (DelayingProxy proxy = new DelayingProxy(far, Duration.ofMillis(roundTripMillis));
                ClusterMember broker =
                        KafkaNode.start(folder.resolve("broker"), JarProcess.BRIEF, brokerSettings(near, far, proxy));
                EmbeddedRegistry registry = new EmbeddedRegistry(folder.resolve("schemas.json"), 0)) {
            broker.process().eventually(() -> assertThat(broker.process().err()).contains("Kafka Server started"));
            var settings = JarProcess.settings(
                    "BOOTSTRAP_SERVERS",
                    "127.0.0.1:" + proxy.port(),
                    "REGISTRY_URL",
                    registry.url().toString());
            try (JarProcess service =
                    new JarProcess(folder, settings, JarProcess.jar(List.of()), "run", "--no-console")) {
                service.awaitReady();
                try (SteadyLoad load = new SteadyLoad(near, service.registry(), RATE)) {
                    List<Duration> delays = timed(load.delays(), service);
                    System.out.printf(
                            "{\"round_trip_ms\":%d,\"p50_ms\":%d,\"p99_ms\":%d,\"alerts_timed\":%d}%n",
                            roundTripMillis,
                            delays.get(delays.size() / 2).toMillis(),
                            delays.get(delays.size() * 99 / 100).toMillis(),
                            delays.size());
                }
            }
        }
    }

    private static List<Duration> timed(AlertDelays delays, JarProcess service) throws InterruptedException {
        Thread.sleep(WARMING_SECONDS * 1000L);
        int from = delays.sent();
        Thread.sleep(TIMED_SECONDS * 1000L);
        int to = delays.sent();
        service.eventually(() -> assertThat(delays.firstUnanswered()).isGreaterThanOrEqualTo(to));
        return delays.between(from, to);
    }

    /** The load and the broker's own traffic use the near listener. */
    private static Map<String, String> brokerSettings(String near, int far, DelayingProxy proxy) {
        String controller = "127.0.0.1:" + StablePorts.next();
        return Map.of(
                "node.id", "1",
                "listeners", "NEAR://" + near + ",FAR://127.0.0.1:" + far + ",CONTROLLER://" + controller,
                "advertised.listeners", "NEAR://" + near + ",FAR://127.0.0.1:" + proxy.port(),
                "listener.security.protocol.map", "NEAR:PLAINTEXT,FAR:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name", "NEAR",
                "controller.quorum.voters", "1@" + controller,
                "offsets.topic.replication.factor", "1",
                "transaction.state.log.replication.factor", "1",
                "transaction.state.log.min.isr", "1");
    }
}
