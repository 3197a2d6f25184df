package org.solvencywatch.cli.option;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import picocli.CommandLine.Option;

/** The flags that give the period, unit and decimal mark of tables that do not state them. */
public final class TableOptions {
    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "The period of tables that give none, such as 2025Q3.")
    @Nullable
    String period;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of tables that name none: thousands (as by default), hryvnias or millions.")
    @Nullable
    String unit;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, for a file whose numbers do not show it: ${COMPLETION-CANDIDATES}.")
    @Nullable
    DecimalMark decimal;

    public ReadOptions readOptions(@Nullable String company) {
        if (company != null && !CompanyId.isWellFormed(company)) {
            throw new UsageException("company: " + SafeText.quote(company) + " is not a company's code");
        }
        try {
            return ReadOptions.of(
                    company == null ? null : new CompanyId(company), period, unit, decimal, OptionNaming.FLAGS);
        } catch (UnreadableException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
