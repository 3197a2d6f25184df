/** Figures and verdicts put into words. */
@NullMarked
package org.solvencywatch.analysis.words;

import org.jspecify.annotations.NullMarked;
