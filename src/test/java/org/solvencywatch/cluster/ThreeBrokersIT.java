package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The quick cluster test. The trials of the profile {@code cluster} take each fault alone, and time it. */
class ThreeBrokersIT {
    @Test
    void aBrokersDiskAProcessorAndAConsoleAreLostTogether() throws Throwable {
        try (TestCluster cluster = new TestCluster("quick", TestCluster.Settings.IMPATIENT)) {
            cluster.start();
            ClusterMember broker = cluster.kafka.transactionCoordinator();
            cluster.pauseDuring("The transaction coordinator, a processor and a console are killed", () -> {
                broker.close();
                cluster.processors.get(0).close();
                cluster.consoles.get(0).close();
            });
            broker.wipeDisk();
            broker.start();
            cluster.processors.get(0).start();
            cluster.consoles.get(0).start();
            assertThat(new OutputAudit(cluster).allDifferences()).isEmpty();
        }
    }
}
