/** The priority: a fitted chance of a court case, with the factors that moved it. */
@NullMarked
package org.solvencywatch.analysis.priority;

import org.jspecify.annotations.NullMarked;
