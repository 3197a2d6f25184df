package org.solvencywatch.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the service until it is stopped. */
@Command(
        name = "run",
        description = "Runs the service, with a broker and a registry of its own unless a cluster is named.")
final class RunCommand implements Action {
    @Mixin
    ServiceOptions options;

    @Override
    public int run(Main main) throws IOException {
        try (StopSignal signal = new StopSignal();
                Service service = new Service(main, options, signal)) {
            service.start(requireNonNullElse(options.dataDir, Path.of("solvency-data")));
            service.await();
        }
        return Exit.OK;
    }
}
