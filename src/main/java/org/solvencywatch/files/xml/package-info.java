/** Filings in the XML of the statistics service and the Tax Service, and the hardened XML parser. */
@NullMarked
package org.solvencywatch.files.xml;

import org.jspecify.annotations.NullMarked;
