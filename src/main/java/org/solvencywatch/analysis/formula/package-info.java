/** The formula language of ratios, models and signals. A formula gives a number, or the reason for none. */
@NullMarked
package org.solvencywatch.analysis.formula;

import org.jspecify.annotations.NullMarked;
