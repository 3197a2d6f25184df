/** The arithmetic of valuation: the time value of money, and the order in which creditors are paid. */
@NullMarked
package org.solvencywatch.analysis.finance;

import org.jspecify.annotations.NullMarked;
