/** The priority: a fitted chance of a court case, with its factors and its model file. */
@NullMarked
package org.solvencywatch.analysis.priority;

import org.jspecify.annotations.NullMarked;
