package org.solvencywatch.web.page.desk;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.readmodel.desk.PortfolioExposure;
import org.solvencywatch.web.desk.PortfolioReceipt;

/**
 * The model of one portfolio's page.
 *
 * @param receipt null unless it has just been saved
 */
public record PortfolioPage(
        Portfolio portfolio,
        PortfolioExposure exposure,
        @Nullable PortfolioReceipt receipt) {
    private static final int CODES_SHOWN = 1000;

    public static String codes(PortfolioExposure part) {
        return part.codes().stream().limit(CODES_SHOWN).collect(joining(", "))
                + (part.companies() > CODES_SHOWN ? ", …" : "");
    }
}
