/** The rating of companies against their peers. */
@NullMarked
package org.solvencywatch.analysis.rating;

import org.jspecify.annotations.NullMarked;
