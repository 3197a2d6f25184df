/** Rows as CSV, XLSX or JSON Lines. */
@NullMarked
package org.solvencywatch.report.sheet;

import org.jspecify.annotations.NullMarked;
