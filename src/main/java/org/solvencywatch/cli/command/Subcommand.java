package org.solvencywatch.cli.command;

import java.io.IOException;
import org.solvencywatch.cli.settings.CommandContext;

/** A subcommand, after picocli has set its flags. */
public interface Subcommand {
    /** Returns the exit code. */
    int run(CommandContext context) throws IOException;
}
