package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Kills up to three processes at a time, at random moments and also while they start, but never two brokers. */
class RandomKillsTrial {
    private final Random random = new Random(Long.getLong("cluster.seed", 1));

    @Test
    void nothingIsLostOrRepeated() throws Throwable {
        assertThat(differencesAfter(Integer.getInteger("cluster.kills", 200), "kills", TestCluster.Settings.IMPATIENT))
                .isEmpty();
    }

    /** Shows that the audit can fail. */
    @Test
    void withoutExactlyOnceTheAuditFindsDifferences() throws Throwable {
        var settings = TestCluster.Settings.IMPATIENT.with("KAFKA_PROCESSING_GUARANTEE", "at_least_once");
        assertThat(differencesAfter(20, "at-least-once", settings)).isNotEmpty();
    }

    private List<String> differencesAfter(int kills, String name, TestCluster.Settings settings) throws Throwable {
        try (TestCluster cluster = new TestCluster(name, settings)) {
            cluster.start();
            Map<String, Integer> killed = new TreeMap<>();
            List<Duration> pauses = new ArrayList<>();
            for (int done = 0; done < kills; ) {
                List<ClusterMember> victims = victims(cluster);
                done += victims.size();
                victims.forEach(each -> killed.merge(each.toString().replaceAll("[0-9]", ""), 1, Integer::sum));
                pauses.add(cluster.pauseDuring(done + " kills, with " + victims, () -> killAndStart(victims)));
            }
            Collections.sort(pauses);
            System.out.printf(
                    "Killed %s in %d rounds; the median pause was %s, and the longest %s%n",
                    killed, pauses.size(), pauses.get(pauses.size() / 2), pauses.get(pauses.size() - 1));
            List<String> differences = new OutputAudit(cluster).allDifferences();
            differences.forEach(System.out::println);
            return differences;
        }
    }

    private List<ClusterMember> victims(TestCluster cluster) throws Exception {
        List<ClusterMember> candidates = new ArrayList<>(cluster.processors);
        candidates.add(cluster.consoles.get(random.nextInt(2)));
        ClusterMember broker = cluster.kafka.brokers().get(random.nextInt(3));
        // Listed twice, so that about a third of the kills are of brokers.
        candidates.addAll(List.of(broker, broker));
        Collections.shuffle(candidates, random);
        List<ClusterMember> victims =
                candidates.stream().distinct().limit(2 + random.nextInt(2)).toList();
        if (victims.contains(broker)) {
            cluster.await(cluster.kafka::isInSync);
            cluster.kafka.rebalanceLeaders();
        }
        return victims;
    }

    private void killAndStart(List<ClusterMember> victims) throws Exception {
        for (ClusterMember victim : victims) {
            Thread.sleep(random.nextInt(1000));
            victim.assertHasNotExited();
            victim.close();
        }
        for (ClusterMember victim : victims) {
            Thread.sleep(random.nextInt(500));
            victim.start();
        }
    }
}
