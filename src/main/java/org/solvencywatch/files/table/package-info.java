/** Filings from rows of cells, in the wide, long and printed layouts. */
@NullMarked
package org.solvencywatch.files.table;

import org.jspecify.annotations.NullMarked;
