/** The indicative debtor class of National Bank Regulation 351: its ratios, score and caps. */
@NullMarked
package org.solvencywatch.analysis.bankclass;

import org.jspecify.annotations.NullMarked;
