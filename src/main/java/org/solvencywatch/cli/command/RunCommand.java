package org.solvencywatch.cli.command;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import org.solvencywatch.cli.option.ServiceOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.service.ServiceConfig;
import org.solvencywatch.service.ShutdownSignal;
import org.solvencywatch.service.SolvencyService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the service until it is stopped. */
@Command(
        name = "run",
        description = "Runs the service, with a broker and a registry of its own unless a cluster is named.")
public final class RunCommand implements Subcommand {
    @Mixin
    ServiceOptions options;

    @Override
    public int run(CommandContext context) throws IOException {
        ServiceConfig config = options.config(context);
        try (var signal = new ShutdownSignal();
                var service =
                        new SolvencyService(config, signal, context.terminal(), context.secrets(), context.clock())) {
            service.start(requireNonNullElse(options.dataDir, Path.of("solvency-data")));
            service.await();
        }
        return ExitCode.OK;
    }
}
