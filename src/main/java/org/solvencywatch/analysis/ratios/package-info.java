/** The financial ratios, group by group. */
@NullMarked
package org.solvencywatch.analysis.ratios;

import org.jspecify.annotations.NullMarked;
