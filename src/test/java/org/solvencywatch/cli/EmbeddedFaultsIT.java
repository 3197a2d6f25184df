package org.solvencywatch.cli;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults of the one process that holds everything. */
class EmbeddedFaultsIT {
    @TempDir
    Path folder;

    private Running service;

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void killedUnderLoadWithItsBroker() throws Exception {
        Map<String, String> settings = Running.settings();
        service = new Running(folder, settings, "run");
        service.awaitReady();
        try (FaultLoad load = new FaultLoad(folder, service, 2 * FaultLoad.ROUNDS + 1)) {
            for (int kill = 0; kill < 2 * FaultLoad.ROUNDS; kill++) {
                load.flowUntilARandomMoment(service);
                service.close();
                service = new Running(folder, settings, "run");
                service.awaitReady();
            }
            load.assertNothingLostOrRepeated(service);
            Deployment.assertConsoleShows(service, load);
        }
    }
}
