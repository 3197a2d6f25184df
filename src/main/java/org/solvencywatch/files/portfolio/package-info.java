/** Reads a bank's list of borrowers, from a spreadsheet or pasted text. */
@NullMarked
package org.solvencywatch.files.portfolio;

import org.jspecify.annotations.NullMarked;
