/** Runs all ratios, models, classes and signals on a period, and collects the rules that they declare. */
@NullMarked
package org.solvencywatch.analysis.catalogue;

import org.jspecify.annotations.NullMarked;
