/** Filings in JSON and JSON Lines, and data vendors' replies. */
@NullMarked
package org.solvencywatch.files.json;

import org.jspecify.annotations.NullMarked;
