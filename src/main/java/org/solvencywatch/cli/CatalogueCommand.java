package org.solvencywatch.cli;

import org.solvencywatch.report.CataloguePage;
import picocli.CommandLine.Command;

/** Prints the reference page. */
@Command(name = "catalogue", description = "Prints every model, signal, ratio, class, fact and rule, as Markdown.")
final class CatalogueCommand implements Action {
    @Override
    public int run(Main main) {
        main.terminal.print(CataloguePage.markdown());
        return Exit.OK;
    }
}
