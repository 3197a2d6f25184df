/** Fits a priority model to known court cases, in either form, and cross-validates it. */
@NullMarked
package org.solvencywatch.backtest.fit;

import org.jspecify.annotations.NullMarked;
