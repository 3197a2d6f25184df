/** Statements as the analysis reads them: signs corrected, blank totals derived, flows over twelve months. */
@NullMarked
package org.solvencywatch.analysis.statements;

import org.jspecify.annotations.NullMarked;
