package org.solvencywatch.desk;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/**
 * A company in a portfolio.
 *
 * @param exposure what it owes the portfolio's holder, in thousands of hryvnias; null where that was not given
 */
public record Borrower(CompanyId company, @Nullable Double exposure) {}
