package org.solvencywatch.desk;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/**
 * A company in a portfolio.
 *
 * @param exposure what it owes the portfolio's holder, in thousands of hryvnias; null where that was not given
 */
public record Borrower(CompanyId company, @Nullable Double exposure) {
    /** In thousands: more than all of the country's bank loans together. */
    public static final double MAX_EXPOSURE = 1e10;

    public Borrower {
        if (exposure != null && !isExposure(exposure)) {
            throw new IllegalArgumentException("not an exposure: " + exposure);
        }
    }

    public static boolean isExposure(double thousands) {
        return thousands >= 0 && thousands <= MAX_EXPOSURE;
    }
}
