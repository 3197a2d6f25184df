/** Parsers of single values and headings: numbers, dates, periods, units, line codes. */
@NullMarked
package org.solvencywatch.files.cell;

import org.jspecify.annotations.NullMarked;
