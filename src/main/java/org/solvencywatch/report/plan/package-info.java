/** A plan's result, before and after, as text and as JSON. */
@NullMarked
package org.solvencywatch.report.plan;

import org.jspecify.annotations.NullMarked;
