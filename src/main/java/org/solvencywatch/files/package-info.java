/** Readers of filings in files. A format is told by its content, not its name. */
@NullMarked
package org.solvencywatch.files;

import org.jspecify.annotations.NullMarked;
