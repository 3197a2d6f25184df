/** Opens a PDF within limits, and gives each page as words and borders with their places. */
@NullMarked
package org.solvencywatch.files.pdf.page;

import org.jspecify.annotations.NullMarked;
