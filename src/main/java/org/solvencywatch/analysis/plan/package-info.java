/** Recovery instruments and shocks, each of which turns a period's figures into new ones. */
@NullMarked
package org.solvencywatch.analysis.plan;

import org.jspecify.annotations.NullMarked;
