package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each fault alone, with Kafka's and the service's default time-outs. It prints how long alerts pause in each. */
class FailoverTrial {
    @Test
    void alertsResumeAfterEachFaultAndNoneIsLostOrRepeated() throws Throwable {
        try (TestCluster cluster = new TestCluster("failover", TestCluster.Settings.DEFAULTS)) {
            cluster.start();
            String preload = System.getProperty("cluster.preload");
            if (preload != null) {
                cluster.pauseDuring("A bulk load", () -> cluster.ingest(Path.of(preload)));
                for (ClusterMember console : cluster.consoles) {
                    cluster.await(() -> console.process().metric("solvency_view_lag_records") < 1000);
                }
                cluster.awaitAlerts();
            }
            cluster.pauseDuring("No fault", () -> Thread.sleep(10_000));
            killAndBringBack(cluster, "The leader of a filings partition", cluster.kafka.leaderOf("solvency.filings"));
            killAndBringBack(cluster, "The transaction coordinator", cluster.kafka.transactionCoordinator());
            List<Duration> takeovers = new ArrayList<>();
            for (ClusterMember processor : cluster.processors.subList(0, 2)) {
                takeovers.add(killAndBringBack(cluster, processor.toString(), processor));
            }
            takeovers.add(cluster.pauseDuring("A processor is killed, and started again at once", () -> {
                cluster.processors.get(2).close();
                bringBack(cluster, cluster.processors.get(2));
            }));
            wipeABroker(cluster);
            restartInTurn(cluster, "Brokers", cluster.kafka.brokers());
            restartInTurn(cluster, "Processors", cluster.processors);
            restartInTurn(cluster, "Consoles", cluster.consoles);
            assertThat(new OutputAudit(cluster).allDifferences()).isEmpty();
            assertThat(takeovers).allSatisfy(pause -> assertThat(pause).isLessThanOrEqualTo(Duration.ofSeconds(30)));
        }
    }

    /** It stays down until alerts flow without it. Returns the pause at its death. */
    private static Duration killAndBringBack(TestCluster cluster, String who, ClusterMember victim) throws Throwable {
        Duration pause = cluster.pauseDuring(who + " is killed", victim::close);
        cluster.pauseDuring(who + " comes back", () -> bringBack(cluster, victim));
        return pause;
    }

    private static void wipeABroker(TestCluster cluster) throws Throwable {
        ClusterMember broker = cluster.kafka.leaderOf("solvency.alerts");
        cluster.pauseDuring("A broker loses its disk, and copies all from the others", () -> {
            broker.close();
            broker.wipeDisk();
            // Until it is missed, the others still show it as in sync.
            cluster.awaitAlerts();
            bringBack(cluster, broker);
        });
    }

    private static void restartInTurn(TestCluster cluster, String who, List<ClusterMember> members) throws Throwable {
        cluster.pauseDuring(who + " restart in turn", () -> {
            for (ClusterMember member : members) {
                member.stop();
                bringBack(cluster, member);
                cluster.awaitAlerts();
            }
        });
    }

    private static void bringBack(TestCluster cluster, ClusterMember member) throws Exception {
        member.start();
        cluster.awaitWhole();
        cluster.kafka.rebalanceLeaders();
    }
}
