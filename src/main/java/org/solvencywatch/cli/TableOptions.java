package org.solvencywatch.cli;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.DecimalMark;
import org.solvencywatch.files.Hints;
import org.solvencywatch.files.Unreadable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import picocli.CommandLine.Option;

/** The flags that say what a table does not say of itself. */
final class TableOptions {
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

    Hints hints(@Nullable String company) {
        if (company != null && !CompanyId.isWellFormed(company)) {
            throw new WrongCall("company: " + Excerpt.of(company) + " is not a company's code");
        }
        try {
            return Hints.of(company == null ? null : new CompanyId(company), period, unit, decimal);
        } catch (Unreadable e) {
            throw new WrongCall(e.getMessage());
        }
    }
}
