package org.solvencywatch.cli.command;

import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.report.CatalogueMarkdown;
import picocli.CommandLine.Command;

/** Prints the reference page. */
@Command(name = "catalogue", description = "Prints every model, signal, ratio, class, fact and rule, as Markdown.")
public final class CatalogueCommand implements Subcommand {
    @Override
    public int run(CommandContext context) {
        context.terminal().print(CatalogueMarkdown.markdown());
        return ExitCode.OK;
    }
}
