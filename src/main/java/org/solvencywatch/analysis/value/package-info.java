/** The arithmetic of valuation: the time value of money, and the order in which creditors are paid. */
@NullMarked
package org.solvencywatch.analysis.value;

import org.jspecify.annotations.NullMarked;
