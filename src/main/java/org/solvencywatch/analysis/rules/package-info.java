/** The configurable thresholds of the method, and the version that identifies a set of them. */
@NullMarked
package org.solvencywatch.analysis.rules;

import org.jspecify.annotations.NullMarked;
