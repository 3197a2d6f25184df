package org.solvencywatch.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.JarProcess;

/** Faults of the one process that holds everything. */
class EmbeddedFaultsIT {
    @TempDir
    Path folder;

    private JarProcess service;

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void killedUnderLoadWithItsBroker() throws Exception {
        Map<String, String> settings = JarProcess.settings();
        service = new JarProcess(folder, settings, "run");
        service.awaitReady();
        try (FaultLoad load = new FaultLoad(folder, service, 2 * FaultLoad.ROUNDS + 1)) {
            for (int kill = 0; kill < 2 * FaultLoad.ROUNDS; kill++) {
                load.flowUntilARandomMoment(service);
                service.close();
                service = new JarProcess(folder, settings, "run", "--log-level", "info");
                service.awaitReady();
                // Few kills fall inside a commit, but a broker that leads before its last run is fenced would leave one
                // hanging.
                assertThat(service.err()
                                .lines()
                                .filter(line -> line.contains("partition(s) to local"))
                                .findFirst())
                        .get()
                        .asString()
                        .contains("followers");
            }
            load.assertNothingLostOrRepeated(service);
            ClusterFixture.assertConsoleShows(service, load);
        }
    }
}
