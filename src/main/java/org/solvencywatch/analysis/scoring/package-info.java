/** The arithmetic of a fitted priority model: from the values of factors to log-odds, effects and chances. */
@NullMarked
package org.solvencywatch.analysis.scoring;

import org.jspecify.annotations.NullMarked;
