/** Measures the levels, models, signals and the priority against court cases, and refits the priority. */
@NullMarked
package org.solvencywatch.backtest;

import org.jspecify.annotations.NullMarked;
