/** Statements as the method reads them: signs corrected, blank totals derived, terms named. */
@NullMarked
package org.solvencywatch.analysis.figures;

import org.jspecify.annotations.NullMarked;
