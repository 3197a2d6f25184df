package org.solvencywatch.files.portfolio;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.filing.AmountUnit;

/**
 * What the user says of a list of borrowers. Each is null where the list itself is to tell.
 *
 * @param column the heading of the exposures
 * @param maxCompanies above which the list is refused whole
 */
public record PortfolioOptions(
        @Nullable AmountUnit unit,
        @Nullable DecimalMark decimal,
        @Nullable String column,
        OptionNaming naming,
        int maxCompanies) {}
