/** Filings in the XML of the statistics service, the Tax Service and issuers, and the hardened XML parser. */
@NullMarked
package org.solvencywatch.files.xml;

import org.jspecify.annotations.NullMarked;
