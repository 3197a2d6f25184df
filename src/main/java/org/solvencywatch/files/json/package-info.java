/** Filings in JSON and JSON Lines. */
@NullMarked
package org.solvencywatch.files.json;

import org.jspecify.annotations.NullMarked;
