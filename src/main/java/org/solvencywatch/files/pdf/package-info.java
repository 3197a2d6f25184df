/** Finds the printed forms in a PDF, and turns each into a grid for the reader of printed forms. */
@NullMarked
package org.solvencywatch.files.pdf;

import org.jspecify.annotations.NullMarked;
