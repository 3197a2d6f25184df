/** Formulas in line codes: the terms of the method, and arithmetic that gives a value or a reason. */
@NullMarked
package org.solvencywatch.analysis.formula;

import org.jspecify.annotations.NullMarked;
