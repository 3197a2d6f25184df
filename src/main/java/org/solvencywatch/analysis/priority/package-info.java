/** Whom to read first: a fitted chance of a court case, and what moved it. */
@NullMarked
package org.solvencywatch.analysis.priority;

import org.jspecify.annotations.NullMarked;
