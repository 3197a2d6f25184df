/** The financial ratios. Declare a new one in {@code BalanceRatios} or {@code IncomeRatios}. */
@NullMarked
package org.solvencywatch.analysis.ratios;

import org.jspecify.annotations.NullMarked;
